using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What one activity reports: how often it has begun, and how many instances are in progress.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ActivityCount()
{
    private TimeAverage average = new(0);
    private long inProgress;
    private long starts;

    /// <summary>Counts a beginning.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(double now)
    {
        average.Hold(inProgress++, now);
        starts++;
    }

    /// <summary>Counts an end or a cancellation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(double now) => average.Hold(inProgress--, now);

    /// <summary>Forgets all that was observed.</summary>
    public void Restart(double now) => (average, starts) = (new TimeAverage(now), 0);

    /// <summary>Closes and reports the statistics.</summary>
    public void Report(StatisticsSink sink, string name, double now, Subscript at = default)
    {
        average.Close(inProgress, now);
        sink.Activity(name, starts, average, at);
    }
}
