using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What one activity reports: how often it has begun, and how many instances are in progress.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ActivityCount
{
    // The sum of the ends less the sum of the beginnings, which is the area once every instance has ended.
    private double area;
    private double since;
    private long starts;
    private int inProgress;

    // The numbers that have been held for some time lie from least on, and there are span of them.
    private int least;
    private uint span;

    /// <summary>Counts a beginning.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(double now)
    {
        Note(inProgress++, now);
        area -= now;
        starts++;
    }

    /// <summary>Counts an end or a cancellation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(double now)
    {
        Note(inProgress--, now);
        area += now;
    }

    /// <summary>Forgets all that was observed.</summary>
    public void Restart(double now) => (area, since, starts, span) = (-inProgress * now, now, 0, 0);

    /// <summary>Closes and reports the statistics.</summary>
    public void Report(StatisticsSink sink, string name, double now, Subscript at = default)
    {
        Note(inProgress, now);
        sink.Activity(name, starts, new TimeAverage(area + (inProgress * now), now, least, least + (double)span - 1, inProgress), at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(int held, double now)
    {
        if ((uint)(held - least) >= span && now > since)
        {
            int greatest = span == 0 ? held : Math.Max(held, least + (int)span - 1);
            least = span == 0 ? held : Math.Min(held, least);
            span = (uint)(greatest - least + 1);
        }

        since = now;
    }
}
