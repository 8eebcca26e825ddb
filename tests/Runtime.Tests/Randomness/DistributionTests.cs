using Compiled.Simulation.CompilerServices;
using MathNet.Numerics.Distributions;

namespace Compiled.Simulation.Tests.Randomness;

public class DistributionTests
{
    private const int Draws = 200_000;

    [Fact]
    public void Exp_fits() => Check((ref s) => s.Exp(5), x => Exponential.CDF(0.2, x));

    [Fact]
    public void Uniform_fits() => Check((ref s) => s.Uniform(-4, 6), x => ContinuousUniform.CDF(-4, 6, x));

    [Fact]
    public void Normal_fits() => Check((ref s) => s.Normal(10, 3), x => Normal.CDF(10, 3, x));

    [Theory]
    [InlineData(1, 2, 7)]
    [InlineData(1, 1, 7)]
    [InlineData(-3, 7, 7)]
    public void Triangular_fits(double min, double mode, double max) =>
        Check((ref s) => s.Triangular(min, mode, max), x => Triangular.CDF(min, max, mode, x));

    [Theory]
    [InlineData(10, 2)]
    [InlineData(1, 30)]
    public void Lognormal_has_the_mean_and_sd_of_the_variate(double mean, double sd) =>
        Check((ref s) => s.Lognormal(mean, sd), LogNormal.WithMeanVariance(mean, sd * sd).CumulativeDistribution);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(1000)]
    public void Erlang_fits(int phases) => Check((ref s) => s.Erlang(phases, 2), x => Gamma.CDF(phases, 0.5, x));

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.999)]
    [InlineData(1.001)]
    [InlineData(7.5)]
    public void Gamma_fits(double shape) => Check((ref s) => s.Gamma(shape, 4), x => Gamma.CDF(shape, 0.25, x));

    // MathNet's function is flat below 1e-15, where half of these draws lie; there the series' first term is exact.
    [Fact]
    public void Gamma_of_a_tiny_shape_fits() => Check(
        (ref s) => s.Gamma(0.02, 1),
        x => x < 1e-10 ? Math.Pow(x, 0.02) / MathNet.Numerics.SpecialFunctions.Gamma(1.02) : Gamma.CDF(0.02, 1, x));

    [Theory]
    [InlineData(0.05, 3)]
    [InlineData(0.5, 0.5)]
    [InlineData(4, 0.7)]
    [InlineData(1, 1)]
    [InlineData(2, 5)]
    [InlineData(300, 200)]
    public void Beta_fits(double alpha, double beta) => Check((ref s) => s.Beta(alpha, beta), x => Beta.CDF(alpha, beta, x));

    [Fact]
    public void Beta_of_vanishing_shapes_is_a_coin() =>
        Fit.Whole(Fit.Sample((ref s) => s.Beta(1e-310, 3e-310), Draws), 0, 1, k => Math.Log(k == 1 ? 1 : 3));

    [Theory]
    [InlineData(0.2)]
    [InlineData(1.5)]
    [InlineData(20)]
    public void Weibull_fits(double shape) => Check((ref s) => s.Weibull(shape, 3), x => Weibull.CDF(shape, 3, x));

    [Theory]
    [InlineData(0.01)]
    [InlineData(3)]
    [InlineData(9.99)]
    [InlineData(10)]
    [InlineData(47.3)]
    [InlineData(1e4)]
    [InlineData(2e9)]
    public void Poisson_fits(double mean)
    {
        double reach = 10 + (7 * Math.Sqrt(mean));
        double[] sample = Fit.Sample((ref s) => s.Poisson(mean), 1_000_000);
        Fit.Whole(sample, (int)Math.Max(0, mean - reach), (int)(mean + reach), k => Poisson.PMFLn(mean, k));
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.7)]
    public void Bernoulli_fits(double p) => Fit.Whole(Fit.Sample((ref s) => s.Bernoulli(p) ? 1 : 0, Draws), 0, 1, k => Bernoulli.PMFLn(p, k));

    [Fact]
    public void Discrete_follows_weights_that_do_not_sum_to_one()
    {
        double[] weights = [0, 5, 0.1, 0, 2, 0];
        Fit.Whole(Fit.Sample((ref s) => s.Discrete(weights), Draws), 0, 5, k => Math.Log(weights[k]));
        Fit.Whole(Fit.Sample((ref s) => s.Discrete([15, 14, 13, 12, 11, 10], weights), Draws), 10, 15, k => Math.Log(weights[15 - k]));
    }

    [Fact]
    public void The_exponential_ziggurat_is_right_in_every_layer_and_beyond() =>
        CheckZiggurat((ref s) => s.Gamma(1, 1), ExponentialZiggurat.Edges, x => 1 - Exponential.CDF(1, x));

    [Fact]
    public void Exp_is_right_far_into_its_tail() => CheckZiggurat((ref s) => s.Exp(1), ExponentialZiggurat.Edges, x => 1 - Exponential.CDF(1, x));

    [Fact]
    public void The_normal_ziggurat_is_right_in_every_layer_and_beyond()
    {
        double[] tail = CheckZiggurat((ref s) => s.Normal(0, 1), NormalZiggurat.Edges, x => 2 * Normal.CDF(0, 1, -x));
        Fit.Counts([tail.Count(x => x < 0), tail.Count(x => x > 0)], [1, 1]);
    }

    [Fact]
    public void The_ziggurat_layers_touch_the_curve_and_have_equal_areas()
    {
        CheckLayers(ExponentialZiggurat.Edges, ExponentialZiggurat.Heights, x => Math.Exp(-x), x => Math.Exp(-x));
        CheckLayers(NormalZiggurat.Edges, NormalZiggurat.Heights, x => Math.Exp(-x * x / 2), x => Math.Sqrt(Math.Tau) * Normal.CDF(0, 1, -x));
    }

    private static void Check(Variate draw, Func<double, double> cdf) => Fit.Continuous(Fit.Sample(draw, Draws), cdf);

    private static double[] CheckZiggurat(Variate draw, ReadOnlySpan<double> edges, Func<double, double> beyond)
    {
        const int Cells = 400;
        double start = edges[1];
        long[] counts = new long[Cells + 1];
        List<double> tail = [];
        Sampler sampler = Fit.Stream();
        for (int i = 0; i < 10_000_000; i++)
        {
            double x = draw(ref sampler);
            counts[(int)Math.Min(Cells, Math.Abs(x) / start * Cells)]++;
            if (Math.Abs(x) >= start)
            {
                tail.Add(x);
            }
        }

        Fit.Counts(counts, [.. Enumerable.Range(0, Cells + 1).Select(i => beyond(i * start / Cells) - (i < Cells ? beyond((i + 1) * start / Cells) : 0))]);
        Fit.Continuous(tail, x => 1 - (beyond(Math.Abs(x)) / beyond(start)));
        return [.. tail];
    }

    private static void CheckLayers(ReadOnlySpan<double> edges, ReadOnlySpan<double> heights, Func<double, double> curve, Func<double, double> tailArea)
    {
        double area = (edges[1] * curve(edges[1])) + tailArea(edges[1]);
        Assert.Equal((257, 257, 0.0), (edges.Length, heights.Length, edges[256]));
        for (int layer = 0; layer < 256; layer++)
        {
            Assert.Equal(curve(edges[layer + 1]), heights[layer + 1], 1e-15);
            Assert.Equal(area, edges[layer] * (heights[layer + 1] - heights[layer]), 1e-13);
        }
    }
}
