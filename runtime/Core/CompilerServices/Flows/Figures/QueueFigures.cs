using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>How many wait, and for how long.</summary>
internal sealed class QueueFigures(FlowRun run)
{
    private Level length = new(run.ObservedFrom);

    public int Count { get; private set; }

    public Tally Waits { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter() => length.Set(++Count, run.Now);

    /// <param name="since">Null if the wait does not count.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(double? since)
    {
        length.Set(--Count, run.Now);
        if (since is { } began)
        {
            Waits.Add(run.Now - began);
        }
    }

    public void Restart(double now)
    {
        length.Restart(now);
        Waits.Reset();
    }

    public void Report(StatisticsSink sink, string name, string waiting = "Waiting", string wait = "Wait")
    {
        sink.Figure(name, waiting, length.Closed(run.Now));
        sink.Figure(name, wait, Waits);
    }
}
