using Compiled.Simulation;

namespace Benchmarks.SingleQueue;

/// <summary>The queue as a user of Compiled writes it.</summary>
[Model]
internal sealed partial class GeneratedSimulator
{
    [Parameter] public double MeanGap = Workload.MeanGap;
    [Parameter] public double MeanService = Workload.MeanService;
    [TimeAverage] int Q;
    int M = 1;
    readonly Fifo<double> arrivals = new();
    readonly Tally TimeInSystem = new();

    public static QueueStatistics Simulate(int seed, double until) =>
        QueueStatistics.Of(new GeneratedSimulator().Run(new RunOptions { Seed = seed, Until = until }));

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    // Over many runs an arrival and a departure do round to the same time; the priority settles that tie.
    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "M > 0", Priority = -1)]
    void Arrive() { Q++; arrivals.Enqueue(Now); }

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { M--; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0", Priority = -1)]
    void Unload() { M++; TimeInSystem.Add(Now - arrivals.Dequeue()); }
}
