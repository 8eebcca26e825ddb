namespace Compiled.Simulation.CompilerServices;

/// <summary>The place of a pending event in the order of the run.</summary>
internal readonly record struct DueTime(double Time, long Order)
{
    public bool Precedes(in DueTime other) => Time < other.Time || (Time == other.Time && Order < other.Order);
}
