using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.CycleTime;

/// <summary>An activity, or one member of a family.</summary>
internal sealed record Transition(string Name, double Duration, SourcePlace Place);

/// <summary>A queue that one transition gives to and one takes from.</summary>
/// <param name="Time">From the giver's beginning until the token is there: its duration, or zero if it gives as it begins.</param>
/// <param name="Tokens">How many beginnings the queue allows at the start.</param>
internal sealed record Arc(int From, int To, double Time, double Tokens, string Queue);

/// <summary>A net without decisions, in which each transition has at least one arc into it.</summary>
internal sealed record MarkedGraph(IReadOnlyList<Transition> Transitions, IReadOnlyList<Arc> Arcs);

/// <summary>Arcs that lead round to where the first begins.</summary>
internal sealed record Circuit(IReadOnlyList<Arc> Arcs)
{
    public double Time => Arcs.Sum(arc => arc.Time);

    public double Tokens => Arcs.Sum(arc => arc.Tokens);

    public bool IsDeadlock => Tokens == 0;

    public double CycleTime => Time / Tokens;
}

/// <summary>Says why a model's cycle time cannot be computed.</summary>
internal sealed class RefusedModelException(SourcePlace place, string reason) : Exception(reason)
{
    public SourcePlace Place { get; } = place;
}
