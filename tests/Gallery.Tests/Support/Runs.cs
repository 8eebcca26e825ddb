namespace Compiled.Simulation.Tests;

/// <summary>Options for replicated runs, all with the default seed.</summary>
internal static class Runs
{
    public static RunOptions Of(int replications) => new() { Replications = replications };

    /// <summary>Enough replications for a steady half-width, each measured for this long after a warm-up.</summary>
    public static RunOptions Long(double measured, double warmup = 2000) =>
        new() { Replications = 30, Warmup = warmup, Until = warmup + measured };
}
