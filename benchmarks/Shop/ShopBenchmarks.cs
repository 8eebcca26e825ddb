using BenchmarkDotNet.Attributes;

namespace Benchmarks.Shop;

/// <summary>Times are per job.</summary>
[MemoryDiagnoser, Config(typeof(ShortRuns))]
public class ShopBenchmarks
{
    private int seed;

    [Benchmark(OperationsPerInvoke = ShopData.Jobs, Baseline = true)]
    public QueueStatistics[] Generated() => GeneratedShop.Simulate(++seed);

    [Benchmark(OperationsPerInvoke = ShopData.Jobs)]
    public QueueStatistics[] PriorityQueue() => PriorityQueueShop.Simulate(++seed);

    [Benchmark(OperationsPerInvoke = ShopData.Jobs)]
    public QueueStatistics[] HandTuned() => HandTunedShop.Simulate(++seed);
}
