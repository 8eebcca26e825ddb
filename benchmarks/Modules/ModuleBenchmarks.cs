using Benchmarks.SingleQueue;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Compiled.Simulation;

namespace Benchmarks.Modules;

/// <summary>Times are per customer of the queue, and per event of the line, its building included.</summary>
[MemoryDiagnoser, Config(typeof(ShortRuns)), CategoriesColumn, GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class ModuleBenchmarks
{
    private const int Events = 20_000_000;

    private int seed;

    [Benchmark(OperationsPerInvoke = Workload.Customers, Baseline = true), BenchmarkCategory("Queue")]
    public QueueStatistics EventGraph() => GeneratedSimulator.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Workload.Customers), BenchmarkCategory("Queue")]
    public QueueStatistics Modules() => ModularQueue.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Events, Baseline = true), BenchmarkCategory("Line")]
    public RunResult Stations100() => ModularLine.Simulate(++seed, 100, Events);

    [Benchmark(OperationsPerInvoke = Events), BenchmarkCategory("Line")]
    public RunResult Stations10000() => ModularLine.Simulate(++seed, 10_000, Events);
}
