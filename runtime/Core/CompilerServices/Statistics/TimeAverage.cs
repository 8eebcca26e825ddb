using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The area under one variable. It is told the variable's value just before that may change, so it
/// keeps no copy of it and costs nothing in between.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TimeAverage
{
    private double area;
    private double since;
    private double min;
    private double max;

    /// <summary>Starts observing at a time.</summary>
    public TimeAverage(double now)
    {
        since = now;
        min = double.PositiveInfinity;
        max = double.NegativeInfinity;
    }

    /// <summary>One that is closed already, from figures that were kept another way.</summary>
    internal TimeAverage(double area, double now, double min, double max, double final) => (this.area, since, this.min, this.max, Final) = (area, now, min, max, final);

    /// <summary>The value last seen by <see cref="Close"/>.</summary>
    internal double Final { get; private set; }

    /// <summary>After <see cref="Close"/>: whether this is an element that was never set.</summary>
    internal readonly bool NeverExisted => Cells.IsUnset(Final);

    /// <summary>The least value held for some time, or NaN.</summary>
    internal readonly double Min => min <= max ? min : double.NaN;

    /// <summary>The greatest value held for some time, or NaN.</summary>
    internal readonly double Max => min <= max ? max : double.NaN;

    /// <summary>Whether time has passed since the last observation.</summary>
    public readonly bool IsBehind(double now) => now > since;

    /// <summary>Records that a whole number has been held since the last observation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(long value, double now) => HoldFinite(value, now);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void HoldFinite(double held, double now)
    {
        // A finite value held for no time adds nothing, so this needs no unpredictable branch.
        if ((held > max || held < min) && now > since)
        {
            Widen(held);
        }

        area += held * (now - since);
        since = now;
    }

    /// <summary>Records that a real number, perhaps infinite, has been held since the last observation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(double value, double now)
    {
        if (now > since)
        {
            Widen(value);
            area += value * (now - since);
            since = now;
        }
    }

    /// <summary>Makes the last observation of a run.</summary>
    public void Close(double value, double now)
    {
        // A queue that is gone counts as empty, like an element that is gone.
        Final = Cells.IsUnset(value) && max > 0 ? 0 : value;
        Hold(Final, now);
    }

    /// <summary>The mean from a time to the last observation, or NaN if no time has passed.</summary>
    internal readonly double MeanFrom(double start) =>
        // Rounding must not take the mean of a constant away from that constant.
        since > start && min <= max ? Math.Clamp(area / (since - start), min, max) : double.NaN;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Widen(double value)
    {
        if (value > max)
        {
            max = value;
        }

        if (value < min)
        {
            min = value;
        }
    }
}
