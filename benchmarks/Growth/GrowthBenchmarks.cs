using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Compiled.Simulation;

namespace Benchmarks.Growth;

/// <summary>Each model, small and large. Times are per event, set-up and results included.</summary>
[MemoryDiagnoser, Config(typeof(ShortRuns)), CategoriesColumn, GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class GrowthBenchmarks
{
    private const int Events = 6_000_000;

    private int seed;

    private RunOptions RingOptions => new() { Seed = ++seed, Until = Events / RingOf10.Tokens };

    [Benchmark(OperationsPerInvoke = Events, Baseline = true), BenchmarkCategory("Line")]
    public RunResult Stations100() => LongLine.Simulate(++seed, 100, Events);

    [Benchmark(OperationsPerInvoke = Events), BenchmarkCategory("Line")]
    public RunResult Stations10000() => LongLine.Simulate(++seed, 10_000, Events);

    [Benchmark(OperationsPerInvoke = Events, Baseline = true), BenchmarkCategory("Timeouts")]
    public RunResult Timeouts100() => Timeouts.Simulate(++seed, 100, Events);

    [Benchmark(OperationsPerInvoke = Events), BenchmarkCategory("Timeouts")]
    public RunResult Timeouts100000() => Timeouts.Simulate(++seed, 100_000, Events);

    [Benchmark(OperationsPerInvoke = Events, Baseline = true), BenchmarkCategory("Ring")]
    public RunResult Events10() => new RingOf10().Run(RingOptions);

    [Benchmark(OperationsPerInvoke = Events), BenchmarkCategory("Ring")]
    public RunResult Events1000() => new RingOf1000().Run(RingOptions);
}
