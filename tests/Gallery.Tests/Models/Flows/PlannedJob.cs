namespace Compiled.Simulation.Tests;

/// <summary>A job whose arrival, work and request are all given.</summary>
public sealed record PlannedJob(string Name, double At, double Work)
{
    public int Units { get; init; } = 1;

    public int Priority { get; init; }

    public double Patience { get; init; } = double.PositiveInfinity;

    public bool Preempts { get; init; }

    public Preempted IfPreempted { get; init; }

    /// <summary>The number of equal delays that the work is done in.</summary>
    public int Steps { get; init; } = 1;
}
