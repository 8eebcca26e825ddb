using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Compiled.Simulation.Tests.Randomness;

public class TruncationTests
{
    private const int Draws = 50_000;
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData(-3, 2)]
    [InlineData(1, 9)]
    [InlineData(4, Infinity)]
    [InlineData(300, 303)]
    public void Exp_is_conditional(double low, double high) =>
        Check((ref s) => s.Exp(2, low, high), low, high, x => -Math.Exp(-Math.Max(0, x) / 2));

    [Fact]
    public void Uniform_is_conditional() => Check((ref s) => s.Uniform(0, 10, 7, 20), 7, 20, x => ContinuousUniform.CDF(0, 10, x));

    [Theory]
    [InlineData(3, 2, 8)]
    [InlineData(3, -5, 1.001)]
    [InlineData(3, 9.5, 50)]
    [InlineData(1, 0, 4)]
    [InlineData(10, 4, 11)]
    public void Triangular_is_conditional(double mode, double low, double high) =>
        Check((ref s) => s.Triangular(1, mode, 10, low, high), low, high, x => Triangular.CDF(1, 10, mode, x));

    [Theory]
    [InlineData(0, Infinity)]
    [InlineData(0, 4)]
    [InlineData(1, Infinity)]
    [InlineData(2, 3)]
    [InlineData(61, Infinity)]
    [InlineData(21, 21.01)]
    [InlineData(-Infinity, -15)]
    public void Normal_is_conditional(double low, double high) =>
        Check((ref s) => s.Normal(1, 2, low, high), low, high, x => low > 1 ? -Normal.CDF(-1, 2, -x) : Normal.CDF(1, 2, x));

    [Theory]
    [InlineData(-1, 8)]
    [InlineData(9, 30)]
    [InlineData(5000, Infinity)]
    public void Lognormal_is_conditional(double low, double high)
    {
        var law = LogNormal.WithMeanVariance(10, 25);
        Check((ref s) => s.Lognormal(10, 5, low, high), low, high, x => -Normal.CDF(-law.Mu, law.Sigma, -Math.Log(Math.Max(0, x))));
    }

    [Theory]
    [InlineData(0.3, 0, 1e-3)]
    [InlineData(0.3, 0.01, 0.02)]
    [InlineData(0.01, 1e-6, Infinity)]
    [InlineData(0.3, 100, Infinity)]
    [InlineData(3, 2, 9)]
    [InlineData(3, 5, 7)]
    [InlineData(3, 0, 0.01)]
    [InlineData(3, 200, 203)]
    [InlineData(200, 800, Infinity)]
    public void Gamma_is_conditional(double shape, double low, double high) => Check(
        (ref s) => s.Gamma(shape, 2, low, high),
        low,
        high,
        x => x == Infinity ? (low > 2 * shape ? 0 : 1) : low > 2 * shape ? -SpecialFunctions.GammaUpperRegularized(shape, x / 2) : Gamma.CDF(shape, 0.5, x));

    [Fact]
    public void Erlang_is_conditional() => Check((ref s) => s.Erlang(4, 2, 1, 5), 1, 5, x => Gamma.CDF(4, 0.5, x));

    [Theory]
    [InlineData(2, 5, 0.1, 0.4)]
    [InlineData(2, 5, 0.999, 1)]
    [InlineData(0.1, 0.1, 0.2, 0.7)]
    [InlineData(0.5, 3, 0, 1e-6)]
    [InlineData(100, 50, 0, 0.2)]
    public void Beta_is_conditional(double alpha, double beta, double low, double high) =>
        Check((ref s) => s.Beta(alpha, beta, low, high), low, high, x => low > 0.5 ? -Beta.CDF(beta, alpha, 1 - x) : Beta.CDF(alpha, beta, x));

    [Theory]
    [InlineData(0.5, 0, 2)]
    [InlineData(2, 1, 4)]
    [InlineData(2, 60, Infinity)]
    [InlineData(20, 0.09, 0.1)]
    public void Weibull_is_conditional(double shape, double low, double high) => Check(
        (ref s) => s.Weibull(shape, 3, low, high), low, high, x => low > 3 ? -Math.Exp(-Math.Pow(x / 3, shape)) : Weibull.CDF(shape, 3, x));

    [Theory]
    [InlineData(0.02, 1, 50)]
    [InlineData(4, 2.5, 6.5)]
    [InlineData(4, 60, 100)]
    [InlineData(100, 0, 10)]
    [InlineData(100, 98, 103)]
    [InlineData(1e6, 1_010_000, 1_020_000)]
    public void Poisson_is_conditional(double mean, double low, double high) =>
        Fit.Whole(Fit.Sample((ref s) => s.Poisson(mean, low, high), Draws), (int)Math.Ceiling(low), (int)high, k => Poisson.PMFLn(mean, k));

    [Fact]
    public void Discrete_is_conditional()
    {
        double[] weights = [1e9, 1, 0, 3, 1e9];
        Fit.Whole(Fit.Sample((ref s) => s.Discrete(weights, 0.5, 3), Draws), 1, 3, k => Math.Log(weights[k]));
        Fit.Whole(Fit.Sample((ref s) => s.Discrete([99, 11, 12, 13, -5], weights, 11, 13), Draws), 11, 13, k => Math.Log(weights[k - 10]));
    }

    [Fact]
    public void Infinite_bounds_give_the_plain_numbers()
    {
        Same((ref s) => s.Exp(2), (ref s) => s.Exp(2, atMost: Infinity));
        Same((ref s) => s.Uniform(1, 2), (ref s) => s.Uniform(1, 2, atMost: Infinity));
        Same((ref s) => s.Triangular(1, 2, 4), (ref s) => s.Triangular(1, 2, 4, atMost: Infinity));
        Same((ref s) => s.Normal(1, 2), (ref s) => s.Normal(1, 2, atMost: Infinity));
        Same((ref s) => s.Lognormal(1, 2), (ref s) => s.Lognormal(1, 2, atMost: Infinity));
        Same((ref s) => s.Erlang(3, 2), (ref s) => s.Erlang(3, 2, atMost: Infinity));
        Same((ref s) => s.Gamma(3, 2), (ref s) => s.Gamma(3, 2, atMost: Infinity));
        Same((ref s) => s.Beta(3, 2), (ref s) => s.Beta(3, 2, atMost: Infinity));
        Same((ref s) => s.Weibull(3, 2), (ref s) => s.Weibull(3, 2, atMost: Infinity));
        Same((ref s) => s.Poisson(30), (ref s) => s.Poisson(30, atMost: Infinity));
        Same((ref s) => s.Discrete([1, 2]), (ref s) => s.Discrete([1, 2], atMost: Infinity));
        Same((ref s) => s.Discrete([5, 6], [1, 2]), (ref s) => s.Discrete([5, 6], [1, 2], atMost: Infinity));

        static void Same(Variate plain, Variate bounded) => Assert.Equal(Fit.Sample(plain, 100), Fit.Sample(bounded, 100));
    }

    // The distribution function may be off by a constant, so that upper tails can be given without cancellation.
    private static void Check(Variate draw, double low, double high, Func<double, double> cdf)
    {
        double[] sample = Fit.Sample(draw, Draws);
        Assert.True(sample.Min() >= low && sample.Max() <= high);
        double from = cdf(low);
        double mass = cdf(high) - from;
        Fit.Continuous(sample, x => (cdf(x) - from) / mass);
    }
}
