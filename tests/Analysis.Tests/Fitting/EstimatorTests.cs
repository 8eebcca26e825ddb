using Compiled.Simulation.Analysis;
using Compiled.Simulation.Analysis.Fitting;

namespace Compiled.Simulation.Tests.Fitting;

/// <summary>The worked examples of Choi and Kang, chapter 3, and Altiok and Melamed, chapter 7, recomputed.</summary>
public class EstimatorTests
{
    private static readonly double[] Gaps = [121, 13, 87, 36, 7, 236, 8, 33, 152, 67];
    private static readonly double[] Services = [56, 51, 73, 65, 84, 58, 62, 69, 44, 66];
    private static readonly double[] Lives = [16, 34, 53, 75, 93, 120];
    private static readonly FitOptions Moments = new() { Method = FitMethod.Moments };
    private static readonly FitOptions FromZero = new() { Minimum = 0 };

    [Fact]
    public void Gamma_by_moments()
    {
        DistributionFit fit = Fitter.Fit(Gaps, Family.Gamma, Moments);
        double[] fromRawMoments = SkewedFamilies.GammaByMoments(8.5, 125.3 - (8.5 * 8.5));

        Assert.Equal(1.145895, fit.Parameters["shape"], 1e-6);
        Assert.Equal(66.32368, fit.Parameters["scale"], 1e-5);
        Assert.Equal(1.361923, fromRawMoments[0], 1e-6);
        Assert.Equal(6.241176, fromRawMoments[1], 1e-6);
    }

    [Fact]
    public void Erlang_keeps_the_mean_when_its_phases_are_rounded() => Assert.Equal("Erlang(1, 76)", Fitter.Fit(Gaps, Family.Erlang, Moments).Expression);

    [Fact]
    public void Beta_by_moments_on_known_bounds()
    {
        DistributionFit fit = Fitter.Fit(Services, Family.Beta, Moments with { Minimum = 40, Maximum = 90 });

        Assert.Equal(1.720074, fit.Parameters["alpha"], 1e-6);
        Assert.Equal(2.052019, fit.Parameters["beta"], 1e-6);
        Assert.Equal("40 + 50 * Beta(1.72, 2.05)", fit.Expression);
    }

    [Fact]
    public void Lognormal_has_the_mean_and_sd_of_the_variate()
    {
        DistributionFit fit = Fitter.Fit(Services, Family.Lognormal, FromZero);

        Assert.Equal(62.8145, fit.Parameters["mean"], 1e-4);
        Assert.Equal(11.0909, fit.Parameters["sd"], 1e-4);
    }

    [Fact]
    public void Gamma_by_likelihood()
    {
        DistributionFit fit = Fitter.Fit(Services, Family.Gamma);

        Assert.Equal(33.2386, fit.Parameters["shape"], 1e-4);
        Assert.Equal(1.88937, fit.Parameters["scale"], 1e-5);
    }

    [Theory]
    [InlineData(FitMethod.RankRegression, 1.42697, 76.3454, 1e-5)]
    [InlineData(FitMethod.Likelihood, 1.9327, 73.526, 1e-4)]
    public void Weibull(FitMethod method, double shape, double scale, double lastDigit)
    {
        DistributionFit fit = Fitter.Fit(Lives, Family.Weibull, new FitOptions { Method = method });

        Assert.Equal(shape, fit.Parameters["shape"], lastDigit);
        Assert.Equal(scale, fit.Parameters["scale"], 10 * lastDigit);
    }

    [Theory]
    [InlineData(Family.Lognormal)]
    [InlineData(Family.Gamma)]
    [InlineData(Family.Weibull)]
    public void A_zero_rules_out_the_positive_families(Family family)
    {
        double[] values = [0, .. Gaps];
        FitReport report = Fitter.FitAll(values);

        Assert.Contains("holds 0", Assert.Throws<FitException>(() => Fitter.Fit(values, family)).Message);
        Assert.Contains("holds 0", report.Skipped[family]);
        Assert.DoesNotContain(report.Fits, fit => fit.Family == family);
    }

    [Theory]
    [InlineData("constant", new double[] { 4, 4, 4, 4 })]
    [InlineData("at least 3", new double[] { 1, 2 })]
    [InlineData("Value 2 is NaN", new double[] { 1, double.NaN, 3 })]
    [InlineData("Value 3 is Infinity", new double[] { 1, 2, double.PositiveInfinity })]
    public void Data_that_nothing_can_fit_is_refused(string cause, double[] values)
    {
        Assert.Contains(cause, Assert.Throws<FitException>(() => Fitter.FitAll(values)).Message);
        Assert.All(Enum.GetValues<Family>(), family => Assert.Throws<FitException>(() => Fitter.Fit(values, family)));
    }

    [Theory]
    [InlineData(new double[] { 0, 0, 1 })]
    [InlineData(new double[] { -3, 0, 2, 2 })]
    [InlineData(new double[] { 1e-12, 3e-12, 7e-12, 8e-12 })]
    [InlineData(new double[] { 1e-30, 1, 1e30, 5 })]
    [InlineData(new double[] { 1e9 + 0.25, 1e9 + 0.5, 1e9 + 1.125, 1e9 })]
    [InlineData(new double[] { 5, 5, 5, 5, 5, 5, 5, 5, 5, 99_999 })]
    public void Awkward_data_gives_no_NaN(double[] values) => Assert.All(Fitter.FitAll(values).Fits, fit =>
    {
        Assert.True(double.IsFinite(fit.Bic + fit.SquareError + fit.ChiSquare.Statistic + (fit.AndersonDarling?.P ?? 0) + (fit.KolmogorovSmirnov?.P ?? 0)), fit.Expression);
        Assert.DoesNotContain("NaN", fit.Expression);
    });
}
