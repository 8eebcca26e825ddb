using System.Runtime.Intrinsics;
using Benchmarks.Activities;
using Benchmarks.Common;
using Benchmarks.Flows;
using Benchmarks.Modules;
using Benchmarks.SingleQueue;

namespace Compiled.Simulation.Tests;

/// <summary>A race means something only if every contestant does the same work, and does it right.</summary>
public class SingleQueueTests
{
    private const int Runs = 120;
    private const double Load = Workload.MeanService / Workload.MeanGap;
    private const double MeanTime = Workload.MeanService / (1 - Load);

    private static readonly Dictionary<string, Lazy<QueueStatistics[]>> Results = new()
    {
        ["generated"] = Replicate(GeneratedSimulator.Simulate, firstSeed: 1000),
        ["activities"] = Replicate(ActivityQueue.Simulate, firstSeed: 5000),
        ["modules"] = Replicate(ModularQueue.Simulate, firstSeed: 6000),
        ["flows"] = Replicate(FlowingQueue.Simulate, firstSeed: 7000),
        ["textbook"] = Replicate(TextbookSimulator.Simulate, firstSeed: 2000),
        ["priority queue"] = Replicate(PriorityQueueSimulator.Simulate, firstSeed: 3000),
        ["hand-tuned"] = Replicate(HandTunedSimulator.Simulate, firstSeed: 4000),
    };

    public static TheoryData<string> Contestants => [.. Results.Keys];

    public static TheoryData<string, string> Pairs
    {
        get
        {
            var pairs = new TheoryData<string, string>();
            foreach (string one in Results.Keys)
            {
                foreach (string other in Results.Keys.TakeWhile(name => name != one))
                {
                    pairs.Add(one, other);
                }
            }

            return pairs;
        }
    }

    [Theory]
    [MemberData(nameof(Contestants))]
    public void Each_contestant_meets_the_MM1_formulas(string contestant)
    {
        AssertEstimates(Load * Load / (1 - Load), Estimate(contestant, run => run.MeanLength));
        AssertEstimates(MeanTime, Estimate(contestant, run => run.MeanTime));
        AssertEstimates(MeanTime * MeanTime, Estimate(contestant, run => run.TimeVariance));
        AssertEstimates(Workload.Customers, Estimate(contestant, run => run.Served));
        Assert.All(Results[contestant].Value, run => Assert.Equal(0, run.MinLength));
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Any_two_contestants_agree_on_every_statistic(string one, string other) =>
        Agreement.OnEveryFigure(Results[one].Value, Results[other].Value);

    [Fact]
    public void The_table_gives_the_figures_of_the_class() =>
        Assert.Equal(GeneratedSimulator.Simulate(seed: 1, Workload.Until), TableSimulator.Simulate(seed: 1, Workload.Until));

    [Fact]
    public void The_table_keeps_no_other_statistics() =>
        Assert.Equal(["Q", "TimeInSystem"], new TableSimulator().Run(new RunOptions { Until = 10 }).Statistics.Select(statistic => statistic.Name));

    [Fact]
    public void The_hand_tuned_logarithm_is_right_to_13_digits()
    {
        for (double x = 1; x > 1e-16; x *= 0.999)
        {
            Assert.Equal(Math.Log(x), ExponentialBlocks.Log(Vector256.Create(x))[0], tolerance: -1e-13 * Math.Log(x));
        }
    }

    private static Lazy<QueueStatistics[]> Replicate(Func<int, double, QueueStatistics> simulate, int firstSeed) =>
        new(() => [.. Enumerable.Range(firstSeed, Runs).Select(seed => simulate(seed, Workload.Until))]);

    private static (double Mean, double Error) Estimate(string contestant, Func<QueueStatistics, double> figure) => Agreement.Estimate(Results[contestant].Value.Select(figure));

    private static void AssertEstimates(double exact, (double Mean, double Error) estimate)
    {
        Assert.InRange(estimate.Error, double.Epsilon, 0.04 * exact);
        Assert.Equal(exact, estimate.Mean, tolerance: 4 * estimate.Error);
    }
}
