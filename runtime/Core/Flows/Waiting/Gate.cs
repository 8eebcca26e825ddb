using System.ComponentModel;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A queue in which each waits for a condition. Only the first is tested, so nobody passes another.</summary>
public sealed class Gate : QueueingFacility
{
    private GateDesk desk = null!;

    /// <summary>Waits until it is first and its condition holds. That is at once if nobody waits and it holds now.</summary>
    public Flow Until(Func<bool> condition) => Until(Run.Conditions.Ask(condition));

    /// <summary>What generated code calls instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Flow Until(Question condition)
    {
        _ = Run;
        return desk.Until(condition);
    }

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new GateDesk(joined, this, testsOnlyFirst: true);
    }
}
