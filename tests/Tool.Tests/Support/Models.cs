namespace Compiled.Simulation.Tests.Support;

/// <summary>Models that several tests share.</summary>
internal static class Models
{
    public const string Using = "using Compiled.Simulation;\n";

    /// <summary>Ticks 11 times, and needs the implicit usings.</summary>
    public const string ClockClass = """
        [Model(Until = 10)]
        partial class Clock
        {
            /// <summary>The time between ticks.</summary>
            [Parameter] public double Gap = 1;
            [Counter] int Ticks;
            readonly List<double> times = [];

            [Start, Schedule(nameof(Tick))] void Begin() { }
            [Event, Schedule(nameof(Tick), After = "Gap")] void Tick() { Ticks++; times.Add(Now); }
        }

        """;

    public const string Clock = Using + ClockClass;

    public const string ClockWithWarning = Clock + "class Spare { void Idle() { int unused; } }";
}
