namespace Compiled.Simulation.Tests;

/// <summary>Never runs out of events, and has no end time and no stop.</summary>
[Model]
internal sealed partial class Ticker
{
    [Parameter] public double Gap = 1;
    [Parameter] public long FailAt = -1;
    [Counter] public long Ticks;

    [Invariant] bool IsYoung => Ticks < 5;

    [Start, Schedule(nameof(Tick), After = "1")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Tick), After = "Gap")] // the edge
    void Tick()
    {
        if (++Ticks == FailAt)
        {
            throw new InvalidOperationException("Worn out."); // the throw
        }
    }
}
