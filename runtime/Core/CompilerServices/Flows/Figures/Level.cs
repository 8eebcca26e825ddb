using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A number with its time average.</summary>
internal struct Level(double observedFrom)
{
    private TimeAverage average = new(observedFrom);

    public double Value { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double value, double now)
    {
        average.HoldFinite(Value, now);
        Value = value;
    }

    public void Restart(double now) => average = new(now);

    public readonly TimeAverage Closed(double now)
    {
        TimeAverage closed = average;
        closed.Close(Value, now);
        return closed;
    }
}
