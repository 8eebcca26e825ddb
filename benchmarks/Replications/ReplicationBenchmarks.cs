using Benchmarks.SingleQueue;
using BenchmarkDotNet.Attributes;
using Compiled.Simulation;

namespace Benchmarks.Replications;

/// <summary>A hundred million customers of the single queue, in long runs and in short ones. Times are per customer.</summary>
[Config(typeof(LongRuns))]
public class ReplicationBenchmarks
{
    private const int Customers = 100_000_000;

    private int seed;

    [Benchmark(OperationsPerInvoke = Customers, Baseline = true)]
    public RunResult OneRun() => Replicate(Customers);

    [Benchmark(OperationsPerInvoke = Customers)]
    public RunResult MillionRuns() => Replicate(100);

    private RunResult Replicate(int customersPerRun) => GeneratedSimulator.Replicate(
        new RunOptions { Seed = ++seed, Until = customersPerRun * Workload.MeanGap, Replications = Customers / customersPerRun, Threads = 1 });
}
