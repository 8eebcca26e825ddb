using BenchmarkDotNet.Attributes;

namespace Benchmarks.SingleQueue;

/// <summary>Five simulators of one queue. Times and allocations are per customer, set-up included.</summary>
[MemoryDiagnoser, Config(typeof(ShortRuns))]
public class SingleQueueBenchmarks
{
    // A new seed for each run, so that the branch predictor cannot learn one.
    private int seed;

    [Benchmark(OperationsPerInvoke = Workload.Customers)]
    public QueueStatistics Generated() => GeneratedSimulator.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Workload.Customers)]
    public QueueStatistics Table() => TableSimulator.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Workload.Customers)]
    public QueueStatistics Textbook() => TextbookSimulator.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Workload.Customers)]
    public QueueStatistics PriorityQueue() => PriorityQueueSimulator.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Workload.Customers, Baseline = true)]
    public QueueStatistics HandTuned() => HandTunedSimulator.Simulate(++seed, Workload.Until);
}
