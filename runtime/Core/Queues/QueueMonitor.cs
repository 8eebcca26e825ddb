using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>The length and the waiting times of a queue that reports.</summary>
internal sealed class QueueMonitor
{
    /// <summary>It starts at time 0 even in a queue made later, which counts as empty until then.</summary>
    public TimeAverage Length = new(0);

    private IModel? model;

    /// <summary>The waits of the items that were dequeued. One that began before the warm-up counts in full.</summary>
    public Tally Wait { get; } = new();

    /// <summary>Call it with the length just before that changes. Returns the clock, which is 0 before the run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BeforeChange(int count)
    {
        double now = (model ??= RunContext.Current?.Model) is { } running ? running.Engine.Now : 0;
        Length.Hold(count, now);
        return now;
    }

    /// <summary>Call it just before an item that entered at a time is dequeued.</summary>
    public void BeforeDequeue(int count, double entered) => Wait.Add(BeforeChange(count) - entered);

    /// <summary>Forgets all that was observed.</summary>
    public void Restart(int count, double now)
    {
        Length = new TimeAverage(now);
        Length.Hold(count, now);
        Wait.Reset();
    }

    /// <summary>Makes the last observation of a run.</summary>
    public void Close(int count, double now) => Length.Close(count, now);
}
