using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Hosting;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    /// <summary>What shells report for a process ended by Ctrl+C.</summary>
    public const int Interrupted = 130;

    /// <summary>The code for an exception that is the user's to fix, or null for any other.</summary>
    public static int? For(Exception exception) => exception switch
    {
        UsageException or SimulationException { InnerException: UsageException } or TraceFileException { BeforeRun: true } => WrongUsage,
        SimulationException or IOException => Failed,
        _ => null,
    };
}
