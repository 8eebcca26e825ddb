using Compiled.Simulation.Tests.Models;
using Xunit.Abstractions;

namespace Compiled.Simulation.Tests.Studies;

/// <summary>How often 95% intervals hold the truth. The manual quotes what these print.</summary>
public class CoverageTests(ITestOutputHelper output)
{
    private const int Studies = 1000;

    // The mean number in M/M/1 at load 0.7, which is also the mean time.
    private const double Truth = 0.7 / 0.3;

    private static readonly RunOptions Short = new() { Until = 2200, Warmup = 200, Threads = 1 };

    private static readonly Dictionary<string, Func<int, RunResult>> Methods = new()
    {
        ["replications"] = seed => MarkovQueue.Replicate(Short with { Seed = seed, Replications = 20 }),
        ["batch means"] = seed => new Study(() => new MarkovQueue(), Short with { Seed = seed, Until = 40_200 }).BatchMeans().Result,
        ["precision"] = seed => new Study(() => new MarkovQueue(), Short with { Seed = seed }) { Precision = [new("InSystem", 0.05)] }.Run(),
    };

    public static TheoryData<string> Names => [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_intervals_cover_the_truth_as_often_as_they_say(string method)
    {
        RunResult[] results = [.. Enumerable.Range(1, Studies).Select(Methods[method])];

        Assert.All(["InSystem", "Sojourn"], name =>
        {
            double share = results.Average(result => Math.Abs(result[name].Mean - Truth) <= result[name].HalfWidth ? 1 : 0);
            output.WriteLine($"{method}, {name}: {share:P1} with {results.Average(result => result.Replications):F1} replications");
            Assert.InRange(share, 0.92, 0.98);
        });
    }

    [Fact]
    public void Ten_short_skewed_runs_cover_less()
    {
        Estimate[] intervals = [.. FirstHundred.Replicate(new RunOptions { Replications = 100_000 })["Wait"].Values.Chunk(10).Select(ten => Intervals.Mean(ten))];
        double Share(double truth) => intervals.Average(interval => interval.Low <= truth && truth <= interval.High ? 1 : 0);

        Assert.Equal(0.89, Share(2.480043), tolerance: 0.02);
        Assert.Equal(0.61, Share(3.2), tolerance: 0.02);
    }
}
