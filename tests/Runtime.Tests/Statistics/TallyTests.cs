using Compiled.Simulation.Tests.Randomness;
using MathNet.Numerics.Statistics;

namespace Compiled.Simulation.Tests;

public class TallyTests
{
    private static readonly double[] Probabilities = [0, 0.001, 0.01, 0.25, 0.5, 0.59, 0.61, 0.9, 0.95, 0.99, 0.999, 1];

    [Fact]
    public void Simple_data_is_exact()
    {
        Tally tally = Of([4, 7, 10]);
        Assert.Equal<double[]>([3, 21, 7, 9, 3, 4, 10], [tally.Count, tally.Sum, tally.Mean, tally.Variance, tally.StandardDeviation, tally.Min, tally.Max]);
    }

    [Fact]
    public void What_is_undefined_is_NaN()
    {
        Tally empty = Of([]);
        Assert.All([empty.Mean, empty.Variance, empty.Min, empty.Max, empty.Quantile(0.5), Of([1]).Variance], x => Assert.Equal(double.NaN, x));
    }

    [Fact]
    public void A_constant_keeps_its_value()
    {
        Tally tally = Of(Enumerable.Repeat(0.1, 10_000));
        Assert.Equal<double[]>([0.1, 0, 0.1], [tally.Mean, tally.Variance, tally.Quantile(0.3)]);
    }

    [Theory]
    [InlineData(1e9)]
    [InlineData(0)]
    public void The_variance_survives_a_large_offset(double first)
    {
        double[] data = [first, .. Fit.Sample((ref s) => s.Normal(1e9, 1), 500_000)];
        var tally = new Tally();
        Array.ForEach(data, tally.Add);
        Assert.Equal(1, tally.Variance / data.Select(x => x - 1e9).Variance(), 1e-10);
    }

    [Fact]
    public void Misuse_is_refused_and_changes_nothing()
    {
        Tally tally = Of([1, 2]);
        Assert.Throws<ArgumentException>(() => tally.Add(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => tally.Quantile(95));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Tally(quantiles: [95]));
        Assert.Throws<InvalidOperationException>(() => new Tally().Quantile(0.5));
        Assert.Equal((2, 1.5), (tally.Count, tally.Mean));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(37)]
    [InlineData(4096)]
    public void Quantiles_of_small_samples_are_exact(int count)
    {
        double[] data = Fit.Sample((ref s) => Math.Round(s.Exp(300)), count);
        Tally tally = Of(data);
        Assert.All(Probabilities, p => Assert.Equal(data.QuantileCustom(p, QuantileDefinition.R7), tally.Quantile(p), 1e-9));
    }

    [Theory]
    [InlineData("independent")]
    [InlineData("rising")]
    [InlineData("falling")]
    [InlineData("waits")]
    [InlineData("zeros")]
    [InlineData("counts")]
    public void Quantiles_of_large_samples_are_close_in_rank(string kind)
    {
        const int Count = 300_000;
        double wait = 0;
        double[] data = Fit.Sample(
            kind switch
            {
                "waits" => (ref s) => wait = Math.Max(0, wait + s.Exp(0.95) - s.Exp(1)),
                "zeros" => (ref s) => s.Bernoulli(0.6) ? 0 : s.Exp(1),
                "counts" => (ref s) => s.Poisson(4),
                _ => (ref s) => s.Lognormal(1, 5),
            },
            Count);
        double[] sorted = (double[])data.Clone();
        Array.Sort(sorted);
        Tally tally = Of(kind switch { "rising" => sorted, "falling" => Enumerable.Reverse(sorted), _ => data });
        foreach (double p in Probabilities)
        {
            // Half of the largest cluster there, which is well inside the sampling error of the quantile.
            double slack = 0.002 * Math.Sqrt(p * (1 - p));
            Assert.InRange(tally.Quantile(p), sorted[(int)((p - slack) * (Count - 1))], sorted[(int)Math.Ceiling((p + slack) * (Count - 1))]);
        }
    }

    [Fact]
    public void Infinite_observations_leave_the_other_quantiles_alone()
    {
        Tally tally = Of(Enumerable.Range(0, 10_000).Select(i => i % 10 == 0 ? double.PositiveInfinity : i % 10));
        Assert.Equal<double[]>([5, double.PositiveInfinity, double.PositiveInfinity], [tally.Quantile(0.45), tally.Quantile(0.95), tally.Mean]);
    }

    [Fact]
    public void Neither_reading_nor_data_from_before_a_reset_changes_results()
    {
        double[] data = Fit.Sample((ref s) => s.Exp(1), 20_000);
        Tally disturbed = Of(data.Select(x => 1e6 - x));
        disturbed.Reset();
        foreach (double[] chunk in data.Chunk(777))
        {
            Array.ForEach(chunk, disturbed.Add);
            disturbed.Quantile(0.5);
        }

        Assert.Equal(Summary(Of(data)), Summary(disturbed));

        static double[] Summary(Tally tally) => [tally.Count, tally.Mean, tally.Variance, .. Probabilities.Select(tally.Quantile)];
    }

    [Fact]
    public void Memory_does_not_grow_with_the_count()
    {
        double[] data = Fit.Sample((ref s) => s.Exp(1), 1_000_000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Of(data);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 300_000);
    }

    private static Tally Of(IEnumerable<double> data)
    {
        var tally = new Tally(quantiles: [0.5]);
        foreach (double x in data)
        {
            tally.Add(x);
        }

        return tally;
    }
}
