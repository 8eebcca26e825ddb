using Benchmarks.SingleQueue;
using BenchmarkDotNet.Attributes;
using Compiled.Simulation;

namespace Benchmarks.Flows;

/// <summary>Times are per customer.</summary>
[MemoryDiagnoser, Config(typeof(ShortRuns))]
public class FlowBenchmarks
{
    private int seed;

    [Benchmark(OperationsPerInvoke = Workload.Customers, Baseline = true)]
    public QueueStatistics EventGraph() => GeneratedSimulator.Simulate(++seed, Workload.Until);

    [Benchmark(OperationsPerInvoke = Workload.Customers)]
    public QueueStatistics Flows() => FlowingQueue.Simulate(++seed, Workload.Until);
}

/// <summary>Times are per flow that joins a queue at a random place and gives up.</summary>
[Config(typeof(LongRuns))]
public class CrowdBenchmarks
{
    private const int Visits = 3_000_000;

    private int seed;

    [Params(100, 10_000, 1_000_000)]
    public int Waiting { get; set; }

    [Benchmark(OperationsPerInvoke = Visits)]
    public RunResult JoinAndLeave() => Crowd.Simulate(++seed, Waiting, Visits);
}
