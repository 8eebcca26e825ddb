using Compiled.Simulation;

namespace Benchmarks.ManyServers;

/// <summary>M/M/100 at load 0.9.</summary>
[Model]
internal sealed partial class GeneratedServers
{
    public const int Servers = 100;
    public const double MeanGap = 1;
    public const double MeanService = 90;
    public const int Customers = 100_000;

    [TimeAverage] readonly Fifo<double> Q = new();
    readonly Tally TimeInSystem = new();
    int idle = Servers;

    public static QueueStatistics Simulate(int seed) =>
        QueueStatistics.Of(new GeneratedServers().Run(new RunOptions { Seed = seed, Until = Customers * MeanGap }));

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "idle > 0", Priority = -1)]
    void Arrive() => Q.Enqueue(Now);

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)", With = "Q.Dequeue()")]
    void Load() => idle--;

    [Event, Schedule(nameof(Load), If = "Q.Count > 0", Priority = -1)]
    void Unload(double arrived) { idle++; TimeInSystem.Add(Now - arrived); }
}
