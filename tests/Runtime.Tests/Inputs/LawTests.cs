using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Tests.Randomness;
using Judge = MathNet.Numerics.Distributions;

namespace Compiled.Simulation.Tests.Inputs;

public class LawTests
{
    private static readonly double[] ServiceTimes = [56, 51, 73, 65, 84, 58, 62, 69, 44, 66];
    private static readonly double[] Probabilities = [1e-9, 0.001, 0.21, 0.45, 0.52, 0.9, 0.99999];

    private static readonly Dictionary<string, (Distribution Law, double Mean, double Variance, double Quantile)> Known = new()
    {
        ["exponential"] = (Distribution.Exp(2), 2, 4, 1.195674),
        ["uniform"] = (Distribution.Uniform(2, 10), 6, 5.333333, 5.6),
        ["triangular"] = (Distribution.Triangular(5, 7, 10), 7.333333, 1.055556, 7.127719),
        ["normal"] = (Distribution.Normal(70, 30), 70, 900, 66.23016),
        ["lognormal"] = (Distribution.Lognormal(10, 4), 10, 16, 8.845985),
        ["Erlang"] = (Distribution.Erlang(3, 2), 6, 12, 4.951877),
        ["gamma"] = (Distribution.Gamma(0.5, 4), 2, 8, 0.714634),
        ["Weibull"] = (Distribution.Weibull(2, 10), 8.862269, 21.46018, 7.731992),
        ["beta"] = (Distribution.Beta(2, 5), 0.285714, 0.025510, 0.243260),
        ["Poisson"] = (Distribution.Poisson(3), 3, 3, 3),
        ["discrete"] = (Distribution.Discrete([6, 2, 4], [2, 3, 5]), 3.8, 1.96, 4),
        ["continuous"] = (Distribution.Continuous([0, 0.1, 0.4, 0.8, 1], [0, 2, 4, 6, 8]), 4.4, 3.573333, 4.25),
        ["bounded Johnson"] = (Distribution.Johnson(1, 2, 10, 3), 6.840239, 1.262276, 6.628927),
        ["unbounded Johnson"] = (Distribution.Johnson(1, -2, 10, 3), -2.904783, 42.33903, -2.930203),
        ["negative binomial"] = (Distribution.NegativeBinomial(3, 0.25), 9, 36, 7),
        ["binomial"] = (Distribution.Binomial(200, 0.3), 60, 42, 59),
        ["geometric"] = (Distribution.Geometric(0.25), 4, 12, 3),
        ["house"] = (Distribution.House(0, 2, 2, 0.25), 7.0 / 6, 11.0 / 36, Math.Sqrt(4.6) - 1),
        ["mixture"] = (Distribution.Mixture([3, 1], Distribution.Uniform(0, 1), Distribution.Uniform(2, 3)), 1, 5.0 / 6, 0.6),
        ["mirrored"] = (Distribution.Exp(1).Scale(-2).Shift(5), 3, 4, 5 + (2 * Math.Log(0.45))),
        ["phases in a row"] = (Distribution.PhaseType([1, 0, 0], [[-0.5, 0.5, 0], [0, -0.5, 0.5], [0, 0, -0.5]]), 6, 12, 4.951877),
    };

    public static TheoryData<string> Names => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_law_has_its_moments_and_quantile(string name)
    {
        (Distribution law, double mean, double variance, double quantile) = Known[name];
        static void Near(double expected, double actual) => Assert.Equal(expected, actual, Math.Abs(expected) < 10 ? 1e-6 : 1e-5);

        Near(mean, law.Mean);
        Near(variance, law.Variance);
        Near(quantile, law.Quantile(0.45));
        Assert.InRange(0.45, law.Cumulative(quantile - 1e-4), law.Cumulative(quantile + 1e-4));
        Samples.HaveMoments(Samples.Of(() => law.Draw, 1_000_000), mean, variance);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_pair_draws_the_quantiles_of_u_and_its_complement(string name)
    {
        Distribution law = Known[name].Law.WithStream("same");
        double[] units = Samples.Of(() => Distribution.Uniform(0, 1).WithStream("same").Draw, 200, Pairing.First);

        Assert.Equal(units.Select(law.Quantile), Samples.Of(() => law.Draw, 200, Pairing.First));
        Assert.Equal(units.Select(u => law.Quantile(1 - u)), Samples.Of(() => law.Draw, 200, Pairing.Second));
    }

    [Theory]
    [InlineData(0.05, 0.1)]
    [InlineData(0.5, 3)]
    [InlineData(7, 0.8)]
    [InlineData(400, 900)]
    public void Iterated_quantiles_agree_with_another_library(double a, double b) => Assert.All(Probabilities, p =>
    {
        double tolerance = 1e-7 * Math.Min(p, 1 - p);
        Assert.Equal(p, Judge.Normal.CDF(a, b, Distribution.Normal(a, b).Quantile(p)), tolerance);
        Assert.Equal(p, MathNet.Numerics.SpecialFunctions.GammaLowerRegularized(a + 1, Distribution.Gamma(a + 1, b).Quantile(p) / b), tolerance);
        Assert.Equal(p, Judge.Beta.CDF(a, b + 1, Distribution.Beta(a, b + 1).Quantile(p)), tolerance);
        IsLeastCount(Distribution.Poisson(b), p, k => Judge.Poisson.CDF(b, k));
        IsLeastCount(Distribution.Binomial(1000, a / (a + b)), p, k => Judge.Binomial.CDF(a / (a + b), 1000, k));
        IsLeastCount(Distribution.NegativeBinomial(b, a / (a + b)), p, k => Judge.NegativeBinomial.CDF(b, a / (a + b), k));
    });

    [Fact]
    public void The_counts_among_the_built_ins_have_their_masses()
    {
        Fit.Whole(Fit.Sample((ref Sampler s) => s.Binomial(500, 0.9), 50_000), 0, 500, k => Judge.Binomial.PMFLn(0.9, 500, k));
        Fit.Whole(Fit.Sample((ref Sampler s) => s.Geometric(0.2), 50_000), 1, 200, k => Judge.Geometric.PMFLn(0.2, k));
        Fit.Whole(Fit.Sample((ref Sampler s) => s.NegativeBinomial(2.5, 0.3), 50_000), 0, 200, k => Judge.NegativeBinomial.PMFLn(2.5, 0.3, k));
        Fit.Whole(Fit.Sample((ref Sampler s) => s.Binomial(100, 0.1, atLeast: 40), 5000), 40, 100, k => Judge.Binomial.PMFLn(0.1, 100, k));
    }

    [Fact]
    public void Redrawing_and_clamping_a_normal_give_different_means()
    {
        Assert.Equal(0.158655, Distribution.Normal(1, 1).Cumulative(0), 1e-6);
        Samples.Estimate(Fit.Sample((ref Sampler s) => s.Normal(1, 1, atLeast: 0), 200_000), 1.287600);
        Samples.Estimate(Fit.Sample((ref Sampler s) => Math.Max(0, s.Normal(1, 1)), 200_000), 1.083315);
    }

    [Fact]
    public void Empirical_laws_give_the_textbook_values()
    {
        const double Unit = 0.369881;

        Assert.Equal(65, new ResampledShape(ServiceTimes, ServiceTimes.Average()).Pick(Unit));
        Assert.Equal(58, Distribution.Resampled(ServiceTimes).Quantile(Unit));
        Assert.Equal(59.31572, Distribution.Interpolated(ServiceTimes).Quantile(Unit), 1e-5);
        Assert.Equal(58.99603, Distribution.Grouped([40, 50, 60, 70, 80, 90], [1, 3, 4, 1, 1]).Quantile(Unit), 1e-5);
    }

    [Fact]
    public void A_Coxian_law_has_its_moments_and_tail()
    {
        Distribution law = Distribution.PhaseType([1, 0], [[-2, 1], [0, -0.5]]);

        Assert.Equal(1.5, law.Mean, 1e-12);
        Assert.Equal(3.25, law.Variance, 1e-12);
        Assert.Equal(0.449466, 1 - law.Cumulative(1), 1e-6);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        (Func<object> Make, string Words)[] cases =
        [
            (() => Distribution.Exp(-1), "mean is negative"),
            (() => Distribution.Uniform(5, 2), "min is greater than max"),
            (() => Distribution.Triangular(1, 9, 4), "mode is not between"),
            (() => Distribution.Normal(1, -1), "sd is negative"),
            (() => Distribution.Johnson(1, 0, 1, 0), "delta is zero"),
            (() => Distribution.House(0, 2, 1, 0.6), "height is greater"),
            (() => Distribution.Geometric(0), "probability must be greater"),
            (() => Distribution.Continuous([0.3, 0.5, 0.2], [1, 2, 3]), "cumulative"),
            (() => Distribution.Continuous([0, 1], [2, 1]), "must not fall"),
            (() => Distribution.Resampled([]), "data is empty"),
            (() => Distribution.Grouped([1, 2], [1, 1]), "need 3 edges"),
            (() => Distribution.PhaseType([1, 0], [[-1, 1], [1, -1]]), "never ends"),
            (() => new PoissonArrivals(new Timetable((1, 5), (-1, 5))), "rates[1] is -1"),
            (() => new ModulatedPoisson([[-1, 1], [0, 0]], [1, 2]), "lead to every other"),
            (() => new MarkovChain([[0.5, 0.4], [0, 1]]), "transitions[0] is 0.9"),
            (() => RecordedTrace.OfTimes([1, 3, 2]), "times[2] is 2"),
            (() => new Tes(Distribution.Exp(1), 0.1, -0.1), "left must not be greater than right"),
            (() => new Tes(Distribution.Exp(1), -0.1, 0.1, stitch: 1.5), "stitch is 1.5"),
        ];

        Assert.All(cases, bad => Assert.Contains(bad.Words, Assert.ThrowsAny<ArgumentException>(bad.Make).Message, StringComparison.Ordinal));
    }

    private static void IsLeastCount(Distribution law, double p, Func<double, double> cdf)
    {
        double count = law.Quantile(p);
        Assert.InRange(p, count == 0 ? 0 : cdf(count - 1) - 1e-12, cdf(count) + 1e-12);
    }
}
