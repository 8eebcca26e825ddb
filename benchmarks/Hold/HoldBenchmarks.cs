using BenchmarkDotNet.Attributes;

namespace Benchmarks.Hold;

/// <summary>Times are per hold, the filling of the list included.</summary>
[Config(typeof(LongRuns))]
public class HoldBenchmarks
{
    private int seed;

    [Params(1000, 1_000_000)]
    public int Pending { get; set; }

    [ParamsAllValues]
    public Delays Delays { get; set; }

    [Benchmark(OperationsPerInvoke = GeneratedHold.Holds, Baseline = true)]
    public HoldResult Generated() => GeneratedHold.Simulate(++seed, Pending, Delays);

    [Benchmark(OperationsPerInvoke = GeneratedHold.Holds)]
    public HoldResult PriorityQueue() => PriorityQueueHold.Simulate(++seed, Pending, Delays);
}
