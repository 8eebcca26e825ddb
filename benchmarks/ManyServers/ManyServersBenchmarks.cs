using BenchmarkDotNet.Attributes;

namespace Benchmarks.ManyServers;

/// <summary>Times are per customer.</summary>
[MemoryDiagnoser, Config(typeof(ShortRuns))]
public class ManyServersBenchmarks
{
    private int seed;

    [Benchmark(OperationsPerInvoke = GeneratedServers.Customers, Baseline = true)]
    public QueueStatistics Generated() => GeneratedServers.Simulate(++seed);

    [Benchmark(OperationsPerInvoke = GeneratedServers.Customers)]
    public QueueStatistics PriorityQueue() => PriorityQueueServers.Simulate(++seed);
}
