using Compiled.Simulation.CompilerServices;
using MathNet.Numerics.Statistics;
using Reference = MathNet.Numerics.Distributions.StudentT;

namespace Compiled.Simulation.Tests;

public class StatisticsTests
{
    [Fact]
    public void The_critical_value_leaves_a_fortieth_in_each_tail() =>
        Assert.All(
            Enumerable.Range(1, 600).Concat([1_000, 10_000]),
            degrees => Assert.Equal(0.975, Reference.CDF(0, 1, degrees, StudentT.Critical(0.95, degrees)), tolerance: 1e-11));

    [Fact]
    public void Means_and_intervals_skip_the_replications_that_observed_nothing()
    {
        double[][] samples = [[1, 3], [], [10], [4, 5, 9]];

        StatisticResult seen = Each([.. samples.Select(sample => new Script().At(1, m => Array.ForEach(sample, m.Seen.Add)))])["Seen"];

        Assert.Equal([2, double.NaN, 10, 6], seen.Values);
        Assert.Equal((6, 1, 10, 6), (seen.Mean, seen.Min, seen.Max, seen.Count));
        Assert.Equal(4.302652729749464 * 4 / Math.Sqrt(3), seen.HalfWidth, tolerance: 1e-12);
        Assert.Equal(samples.SelectMany(sample => sample).StandardDeviation(), seen.StandardDeviation, tolerance: 1e-12);
    }

    [Fact]
    public void Equal_values_have_that_mean_and_no_spread()
    {
        StatisticResult size = Each([.. Enumerable.Range(0, 3).Select(_ => new Script { Sizes = [0.1] })])["Sizes[0]"];

        Assert.Equal((0.1, 0), (size.Mean, size.HalfWidth));
    }

    [Fact]
    public void Replications_that_report_different_names_are_merged_in_declared_order()
    {
        RunResult result = Each(new Script { Sizes = [1] }, new Script { Sizes = [2, 3] }, new Script());

        Assert.Equal(
            ["X", "Mode.Idle", "Mode.Busy", "Mode.Down", "Count", "Sizes[0]", "Sizes[1]", "Seen", "Seen.p50", "Seen.p99.9", "Line.Length", "Line.Wait"],
            result.Statistics.Select(statistic => statistic.Name));
        Assert.Equal([1, 2, double.NaN], result["Sizes[0]"].Values);
        Assert.Equal([double.NaN, 3, double.NaN], result["Sizes[1]"].Values);
    }

    [Fact]
    public void An_enum_reports_its_share_of_time_at_each_value()
    {
        RunResult result = Each(new Script().At(2, m => m.Mode = Script.Phase.Busy).At(10, m => m.Mode = Script.Phase.Down));

        Assert.Equal((0.2, 0, 1, 0), Summary(result["Mode.Idle"]));
        Assert.Equal((0.8, 0, 1, 0), Summary(result["Mode.Busy"]));
        Assert.Equal((0, 0, 0, 1), Summary(result["Mode.Down"]));
        Assert.Equal((1, 1, 1, 1), Summary(Each(new Script())["Mode.Idle"]));
    }

    [Fact]
    public void An_undeclared_enum_value_has_a_share_of_zero_where_it_never_occurs() =>
        Assert.Equal([0, 0.5, 0], Each(new Script(), new Script().At(5, m => m.Mode = (Script.Phase)7), new Script())["Mode.7"].Values);

    [Fact]
    public void Shares_keep_many_scattered_values_apart()
    {
        var shares = new TimeShares(["None"], [0]);
        for (int step = 0; step < 80; step++)
        {
            shares.Hold(step % 40 * 1000, step + 1);
        }

        shares.Close(0, 80);

        Assert.Equal(Enumerable.Repeat(1 / 40.0, 40), Enumerable.Range(0, shares.Count).Select(i => shares.IndicatorOf(i).Mean));
    }

    [Fact]
    public void A_queue_reports_its_length_and_waits_since_the_warmup()
    {
        RunResult result = new Script().At(1, m => m.Line.Enqueue(1)).At(7, m => m.Line.Dequeue()).Run(new RunOptions { Warmup = 5, Until = 10 });

        Assert.Equal((0.4, 6), (result["Line.Length"].Mean, result["Line.Wait"].Mean));
    }

    [Fact]
    public void An_unknown_name_suggests_the_nearest() =>
        Assert.Contains("Did you mean 'Served'?", Assert.Throws<KeyNotFoundException>(() => new Shop().Run()["Sevred"]).Message);

    private static (double, double, double, double) Summary(StatisticResult statistic) => (statistic.Mean, statistic.Min, statistic.Max, statistic.Final);

    private static RunResult Each(params Script[] models) =>
        Simulator.Replicate(new Queue<Script>(models).Dequeue, new RunOptions { Until = 10, Replications = models.Length, Threads = 1 });
}
