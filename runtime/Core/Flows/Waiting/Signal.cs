using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A broadcast. One that nobody waits for is lost.</summary>
public sealed class Signal : QueueingFacility
{
    private CarryingDesk<int> desk = null!;

    /// <summary>Waits for the next signal.</summary>
    public Flow Wait()
    {
        _ = Run;
        return desk.Request(0);
    }

    /// <summary>Lets those go on who wait for it, the earliest first, and tells how many. The sender runs on.</summary>
    public int Send(int limit = int.MaxValue)
    {
        _ = Run;
        int freed = 0;
        for (; desk.Line.Count > 0 && freed < limit; freed++)
        {
            desk.Let(desk.Line.First);
        }

        return freed;
    }

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new CarryingDesk<int>(joined, this, givesValue: false);
    }
}
