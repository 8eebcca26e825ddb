using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

/// <summary>An activity with values for its parameters.</summary>
internal sealed record Member(ActivityCode Activity, Value[] Arguments)
{
    /// <summary>Its place in a scan.</summary>
    public int Position { get; init; }

    /// <summary>The call that put it on a candidate list.</summary>
    public Node? ListedBy { get; init; }

    public ulong Identity => Value.Mix((ulong)Activity.Begin.Number, Value.Hash(Arguments));
}
