namespace Compiled.Simulation.Tests.Reference;

/// <summary>A model as the reference interpreter knows it. It shares nothing with the compiler's model graph.</summary>
internal sealed record ModelDescription(string Name, IReadOnlyList<Variable> Variables, Routine Start, IReadOnlyList<Routine> Events)
{
    /// <summary>The members of the one enum, whose values count from 0.</summary>
    public static readonly string[] Phases = ["Idle", "Working", "Down"];

    public Routine? Finish { get; init; }

    public double? Until { get; init; }

    public double Warmup { get; init; }

    public Expression? StopWhen { get; init; }

    /// <summary>As in a table: a counter is never set to zero, but reports its growth since the warm-up, or else since the start routine.</summary>
    public bool CountersKeepValue { get; init; }

    public IEnumerable<Routine> Routines => Finish is null ? [Start, .. Events] : [Start, .. Events, Finish];
}

/// <param name="Initial">The first value, or an array's first length.</param>
/// <param name="Formula">What a computed property returns.</param>
internal sealed record Variable(string Name, VariableKind Kind, Role Role = Role.None, int Initial = 0, Expression? Formula = null);

internal enum VariableKind { Whole, Real, Flag, Phase, Array, Queue, Tally, Computed }

internal enum Role { None, TimeAverage, Counter, Result }

/// <param name="Parameters">Each is <see cref="VariableKind.Whole"/> or <see cref="VariableKind.Real"/>.</param>
internal sealed record Routine(string Name, IReadOnlyList<VariableKind> Parameters, IReadOnlyList<Statement> Body, IReadOnlyList<Edge> Edges);

internal abstract record Edge(string Target, Expression? Condition);

internal sealed record ScheduleEdge(string Target, Expression? Condition, Expression? Delay, IReadOnlyList<Expression> Arguments, int Priority = 0, string? Stream = null)
    : Edge(Target, Condition);

/// <param name="Arguments">Null matches any arguments.</param>
internal sealed record CancelEdge(string Target, Expression? Condition, IReadOnlyList<Expression>? Arguments, bool All = false) : Edge(Target, Condition);
