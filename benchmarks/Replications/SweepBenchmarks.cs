using BenchmarkDotNet.Attributes;
using Benchmarks.SingleQueue;
using Compiled.Simulation;

namespace Benchmarks.Replications;

/// <summary>Twenty scenarios on all cores, against as many plain replications of one. The scenarios differ so little that they are the same work.</summary>
[Config(typeof(LongRuns))]
public class SweepBenchmarks
{
    private const int Scenarios = 20;
    private const int Customers = 40_000_000;

    [Params(1000, 200_000)]
    public int CustomersPerRun { get; set; }

    private int Replications => Customers / CustomersPerRun;

    private RunOptions Options => new() { Until = CustomersPerRun * Workload.MeanGap };

    [Benchmark(OperationsPerInvoke = Customers, Baseline = true)]
    public RunResult Bare() => SweptQueue.Replicate(Options with { Replications = Replications });

    [Benchmark(OperationsPerInvoke = Customers)]
    public Comparison Sweep() => new Study(() => new SweptQueue(), Options with { Replications = Replications / Scenarios })
        .Compare(Scenario.Sweep<double>(nameof(SweptQueue.MeanService), [.. Enumerable.Range(0, Scenarios).Select(i => Workload.MeanService + (i * 1e-9))]));
}

[Model]
internal sealed partial class SweptQueue
{
    [Parameter] public double MeanService = Workload.MeanService;
    [TimeAverage] int InSystem;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event, Schedule(nameof(Arrive), After = "Exp(Workload.MeanGap)"), Schedule(nameof(Leave), If = "InSystem == 1", After = "Exp(MeanService)")]
    void Arrive() => InSystem++;

    [Event, Schedule(nameof(Leave), If = "InSystem > 0", After = "Exp(MeanService)")]
    void Leave() => InSystem--;
}
