using Compiled.Simulation.Tests.Models;
using MathNet.Numerics.Statistics;

namespace Compiled.Simulation.Tests.Studies;

public class OutputTests
{
    [Fact]
    public void A_queue_with_losses_has_its_exact_figures_and_obeys_Littles_law()
    {
        RunResult result = FourPlaces.Replicate(new RunOptions { Replications = 20 });
        double throughput = result["Sojourn"].Count / 20 / 200_000;

        Assert.All(
            new[] { ("Lost", 0.064501), ("Busy", 0.831554), ("line.Wait", 6.296815), ("line.Length", 1.309036), ("Sojourn", 10.29682), ("Full", 0.098595) },
            figure => result[figure.Item1].Estimates(figure.Item2));
        Assert.Equal(0, Intervals.LittleGap(result["line.Length"].Mean + result["Busy"].Mean, throughput, result["Sojourn"].Mean), tolerance: 0.001);
    }

    [Fact]
    public void Common_random_numbers_narrow_a_difference()
    {
        var options = new RunOptions { Replications = 20_000 };
        Comparison both = new Study(() => new FirstHundred(), options).Compare(Scenario.Sweep("MeanService", 0.8, 0.7));
        RunResult apart = FirstHundred.Replicate(model => model.MeanService = 0.7, options with { Seed = 2 });

        both["MeanService=0.8"]["Wait"].Estimates(2.480043);
        both["MeanService=0.7"]["Wait"].Estimates(1.453166);
        Assert.Equal(0.88, both.Differences("Wait")[0].Estimate.StandardError * Math.Sqrt(20_000), tolerance: 0.088);
        Assert.Equal(2.00, Intervals.Paired(both["MeanService=0.8"]["Wait"].Values, apart["Wait"].Values).StandardError * Math.Sqrt(20_000), tolerance: 0.2);
    }

    [Fact]
    public void Antithetic_partners_lean_opposite_ways_and_count_as_one()
    {
        StatisticResult wait = FirstHundred.Replicate(new RunOptions { Replications = 20_000, Antithetic = true })["Wait"];
        double[][] pairs = [.. wait.Values.Chunk(2)];

        wait.Estimates(2.480043);
        Assert.Equal(-0.29, Correlation.Pearson(pairs.Select(pair => pair[0]), pairs.Select(pair => pair[1])), tolerance: 0.05);
        Assert.Equal(Intervals.Mean(pairs.Select(pair => pair.Average())).HalfWidth, wait.HalfWidth, tolerance: 1e-9);
    }

    [Fact]
    public void A_precision_stops_at_the_first_count_that_has_it_on_any_threads()
    {
        StatisticResult Wait(int threads) => new Study(() => new FirstHundred(), new RunOptions { Threads = threads }) { Precision = [new("Wait", 0.1, IsRelative: false)] }.Run()["Wait"];
        StatisticResult wait = Wait(1);

        Assert.Equal(wait.Values, Wait(3).Values);
        Assert.InRange(wait.HalfWidth, 0.09, 0.1);
        Assert.True(Intervals.Mean(wait.Values.SkipLast(1)).HalfWidth > 0.1);
    }

    [Fact]
    public void A_precision_out_of_reach_is_said() => Assert.Contains(
        new Study(() => new FirstHundred()) { Precision = [new("Wait", 0.001)], MaxReplications = 50 }.Run().Warnings, warning => warning.Contains("not reached in 50"));

    [Fact]
    public void The_automatic_warm_up_outlasts_a_backlog()
    {
        // A backlog of 300 drains at 1 / 0.7 - 1 per unit of time, which takes 700.
        RunResult result = new Study(() => new MarkovQueue { Backlog = 300 }, new RunOptions { Until = 10_000, Replications = 20 }) { AutoWarmup = true }.Run();

        Assert.InRange(result.Warmup, 650, 2000);
        result["InSystem"].Estimates(0.7 / 0.3);
    }

    [Fact]
    public void An_overloaded_queue_gets_the_warnings_of_an_expert()
    {
        var options = new RunOptions { Until = 5000 };
        Study Of(double load, bool finds = false) => new(() => new MarkovQueue { Load = load }, options) { AutoWarmup = finds };

        Assert.Contains(Of(1.2).Run().Warnings, warning => warning.StartsWith("InSystem", StringComparison.Ordinal) && warning.Contains("still growing"));
        Assert.Contains(Of(1.2).BatchMeans().Result.Warnings, warning => warning.Contains("correlated from batch to batch"));
        Assert.Contains(Of(1.2, finds: true).Run().Warnings, warning => warning.Contains("had not settled"));
        Assert.Empty(Of(0.5).Run().Warnings);
    }

    [Fact]
    public void Too_few_observations_are_said() =>
        Assert.Contains(MarkovQueue.Replicate(new RunOptions { Until = 6, Replications = 5 }).Warnings, warning => warning.Contains("too few observations"));

    [Fact]
    public void Following_a_run_does_not_change_it()
    {
        var options = new RunOptions { Until = 20_000, Warmup = 100 };
        (RunResult plain, LongRun followed) = (new MarkovQueue().Run(options), new Study(() => new MarkovQueue(), options).BatchMeans(30));

        Assert.Equal(plain.Statistics.Select(statistic => statistic.Mean), followed.Result.Statistics.Select(statistic => statistic.Mean));
        Assert.Equal(plain["InSystem"].Mean, followed.Batches["InSystem"].Means.Average(), tolerance: 1e-9);
    }

    [Fact]
    public void Quantiles_have_intervals_that_hold_the_exponential_law()
    {
        RunResult result = MarkovQueue.Replicate(new RunOptions { Until = 50_200, Warmup = 200, Replications = 20, Quantiles = [0.5, 0.95] });

        result["Sojourn.p50"].Estimates(0.7 / 0.3 * Math.Log(2));
        result["Sojourn.p95"].Estimates(0.7 / 0.3 * Math.Log(20));
    }

    [Fact]
    public void The_correlogram_of_a_tally_fades()
    {
        Correlogram lags = new Study(() => new MarkovQueue(), new RunOptions { Until = 200_000 }).BatchMeans(null, "Sojourn").CorrelogramOf("Sojourn", 200);

        Assert.InRange(lags.Correlations[0], 0.85, 0.97);
        Assert.InRange(lags.Correlations[^1], -0.05, 0.05);
    }
}
