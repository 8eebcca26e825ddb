using Compiled.Simulation.Analysis;
using Draw = MathNet.Numerics.Distributions;

namespace Compiled.Simulation.Tests.Fitting;

/// <summary>Generated data gives its own family back. The draws come from another library, so a wrong order of arguments cannot cancel out.</summary>
public class RecoveryTests
{
    private const int Count = 10_000;

    private static readonly Dictionary<string, Func<Random, double>> Sources = new()
    {
        ["exponential"] = random => Draw.Exponential.Sample(random, 1 / 5.0),
        ["shifted exponential"] = random => 10 + Draw.Exponential.Sample(random, 1 / 5.0),
        ["uniform"] = random => Draw.ContinuousUniform.Sample(random, 4, 6),
        ["normal"] = random => Draw.Normal.Sample(random, 3, 2),
        ["lognormal"] = random => Draw.LogNormal.Sample(random, 2.228375, 0.385253),
        ["gamma"] = random => Draw.Gamma.Sample(random, 2.5, 1 / 3.5),
        ["steep gamma"] = random => Draw.Gamma.Sample(random, 0.5, 1 / 4.0),
        ["shifted gamma"] = random => 20 + Draw.Gamma.Sample(random, 2.5, 1 / 3.5),
        ["rounded gamma"] = random => Math.Round(Draw.Gamma.Sample(random, 6.5, 1 / 0.3), 1),
        ["whole lognormal"] = random => Math.Round(Draw.LogNormal.Sample(random, 2.228375, 0.385253)),
        ["Weibull"] = random => Draw.Weibull.Sample(random, 1.7, 10),
        ["triangular"] = random => Draw.Triangular.Sample(random, 5, 10, 7),
        ["beta"] = random => Draw.Beta.Sample(random, 2, 5),
        ["stretched beta"] = random => 10 + (20 * Draw.Beta.Sample(random, 0.8, 1.5)),
        ["Poisson"] = random => Draw.Poisson.Sample(random, 3),
        ["shifted Poisson"] = random => 1 + Draw.Poisson.Sample(random, 0.7),
        ["geometric"] = random => Draw.Geometric.Sample(random, 0.3),
        ["binomial"] = random => Draw.Binomial.Sample(random, 0.6, 8),
        ["negative binomial"] = random => Enumerable.Range(0, 3).Sum(_ => Draw.Geometric.Sample(random, 0.25) - 1),
    };

    // After each parameter comes its standard error at this count, rounded up.
    [Theory]
    [InlineData("exponential", Family.Exponential, 0, 0, new double[] { 5, 0.05 })]
    [InlineData("shifted exponential", Family.Exponential, 10, 0.001, new double[] { 5, 0.05 })]
    [InlineData("uniform", Family.Uniform, 0, 0, new double[] { 4, 0.0003, 6, 0.0003 })]
    [InlineData("normal", Family.Normal, 0, 0, new double[] { 3, 0.02, 2, 0.015 })]
    [InlineData("lognormal", Family.Lognormal, 0, 0, new double[] { 10, 0.04, 4, 0.04 })]
    [InlineData("gamma", Family.Gamma, 0, 0, new double[] { 2.5, 0.034, 3.5, 0.052 })]
    [InlineData("steep gamma", Family.Gamma, 0, 0, new double[] { 0.5, 0.006, 4, 0.074 })]
    [InlineData("shifted gamma", Family.Gamma, 20, 0.03, new double[] { 2.5, 0.05, 3.5, 0.06 })]
    [InlineData("rounded gamma", Family.Gamma, 0, 0, new double[] { 6.5, 0.09, 0.3, 0.0044 })]
    [InlineData("whole lognormal", Family.Lognormal, 0, 0, new double[] { 10, 0.04, 4, 0.04 })]
    [InlineData("Weibull", Family.Weibull, 0, 0, new double[] { 1.7, 0.014, 10, 0.062 })]
    [InlineData("triangular", Family.Triangular, 0, 0, new double[] { 5, 0.015, 7, 0.025, 10, 0.018 })]
    [InlineData("beta", Family.Beta, 0, 0, new double[] { 2, 0.027, 5, 0.072 })]
    [InlineData("stretched beta", Family.Beta, 10, 0.001, new double[] { 0.8, 0.01, 1.5, 0.022 })]
    [InlineData("Poisson", Family.Poisson, 0, 0, new double[] { 3, 0.018 })]
    [InlineData("shifted Poisson", Family.Poisson, 1, 0, new double[] { 0.7, 0.009 })]
    [InlineData("geometric", Family.Geometric, 0, 0, new double[] { 0.3, 0.0026 })]
    [InlineData("binomial", Family.Binomial, 0, 0, new double[] { 8, 0, 0.6, 0.0018 })]
    [InlineData("negative binomial", Family.NegativeBinomial, 0, 0, new double[] { 3, 0.06, 0.25, 0.004 })]
    public void The_best_fit_is_the_source(string source, Family family, double shift, double shiftError, double[] parameters)
    {
        FitReport report = Fitter.FitAll(Generate(Sources[source]));

        Assert.True(report.Best.Family == family, string.Join("\n", report.Fits.Select(fit => $"{fit} {fit.Bic}")));
        Assert.Equal(shift, report.Best.Shift, 4 * shiftError);
        Assert.All(report.Best.Parameters.Values, (value, i) => Assert.Equal(parameters[2 * i], value, 4 * parameters[(2 * i) + 1]));
        Assert.Equal(report.Fits.OrderBy(fit => fit.Bic), report.Fits);
        Assert.Equal(source == "normal" ? 1 : 0, report.Warnings.Count);
    }

    [Fact]
    public void An_Erlang_follows_the_gamma_that_includes_it()
    {
        FitReport report = Fitter.FitAll(Generate(random => Draw.Gamma.Sample(random, 3, 1 / 2.0)));

        Assert.Equal([Family.Gamma, Family.Erlang], report.Fits.Take(2).Select(fit => fit.Family));
        Assert.Equal(3, report.Fits[1].Parameters["phases"]);
        Assert.Equal(2, report.Fits[1].Parameters["phaseMean"], 4 * 0.012);
    }

    [Fact]
    public void A_fit_that_can_be_negative_says_how_to_truncate_it() =>
        Assert.Matches(@"can give negative values.*Normal\([\d.]+, [\d.]+, atLeast: 0\)", Assert.Single(Fitter.FitAll(Generate(Sources["normal"])).Warnings));

    [Fact]
    public void Digits_follow_the_spread() =>
        Assert.Matches(@"^Normal\((1000\.5|1000\.499\d*|1000\.500\d+), 0\.0\d+\)$", Fitter.Fit(Generate(random => Draw.Normal.Sample(random, 1000.5, 0.01)), Family.Normal).Expression);

    [Fact]
    public void Two_humps_are_a_poor_fit_and_get_an_empirical_law_with_their_mean()
    {
        FitReport report = Fitter.FitAll(Generate(random => random.Next(3) == 0 ? Draw.Normal.Sample(random, 10, 1) : 40 + Draw.Exponential.Sample(random, 0.1)));
        double[][] points = [.. report.EmpiricalForTables[5..^1].Split(", ").Select(number => double.Parse(number, System.Globalization.CultureInfo.InvariantCulture)).Chunk(2)];

        Assert.Contains("poor", Assert.Single(report.Warnings, warning => !warning.Contains("negative")));
        Assert.StartsWith("Continuous([0, ", report.Empirical);
        Assert.Equal((0, 1), (points[0][0], points[^1][0]));
        Assert.Equal(report.Mean, points.Zip(points.Skip(1), (from, to) => (to[0] - from[0]) * (from[1] + to[1]) / 2).Sum(), report.StandardDeviation / Math.Sqrt(Count));
    }

    [Fact]
    public void Autocorrelation_is_no_trend()
    {
        double level = 0;

        Assert.Contains("autocorrelation", Assert.Single(Fitter.FitAll(Generate(random => 100 + (level = (0.8 * level) + Draw.Normal.Sample(random, 0, 1)))).Warnings));
    }

    [Fact]
    public void A_trend_is_named()
    {
        int order = 0;

        Assert.Contains(Fitter.FitAll(Generate(random => Draw.Normal.Sample(random, 100 - (order++ / 1000.0), 5))).Warnings, warning => warning.Contains("falling trend"));
    }

    private static double[] Generate(Func<Random, double> draw)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => draw(random))];
    }
}
