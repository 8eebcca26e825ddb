using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>All that the checks have to say about one model.</summary>
internal sealed record CheckReport(IReadOnlyList<Finding> Findings, IReadOnlyList<Conclusion> Conclusions);

/// <summary>A warning. It must be true.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, SourcePlace Place, string Message)
{
    /// <summary>The edits that are known to mend it.</summary>
    public IReadOnlyList<Remedy> Remedies { get; init; } = [];

    /// <summary>The run that shows it, from the start routine on, if it was found by exploring.</summary>
    public IReadOnlyList<WitnessStep> Witness { get; init; } = [];
}

/// <summary>One routine of a run.</summary>
/// <param name="Draws">What its draws give, in the order that they are made. Null stands for any value.</param>
internal sealed record WitnessStep(string Routine, double Time, IReadOnlyList<double?> Draws);

/// <summary>An edit of edges' attributes.</summary>
/// <param name="Edges">Each by its origin's method and its position among that method's edge attributes.</param>
/// <param name="Guard">A C# condition to add to each, or null.</param>
/// <param name="Priority">The priority to give each, or null.</param>
internal sealed record Remedy(string Title, IReadOnlyList<(string Routine, int Index)> Edges, string? Guard = null, int? Priority = null);

internal enum Certainty
{
    Proved,

    /// <summary>No fault was found, but the budget ended the search.</summary>
    Explored,
    NotUnderstood,
}

/// <summary>A line of what <c>compiled check</c> says besides the warnings.</summary>
internal sealed record Conclusion(Certainty Certainty, string Text, SourcePlace? Place = null);
