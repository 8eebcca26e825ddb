using Compiled.Simulation.Analysis;
using Compiled.Simulation.Analysis.Fitting;

namespace Compiled.Simulation.Tests.Fitting;

public class TesFitTests
{
    // The settings are those of Altiok and Melamed, section 10.4.
    [Theory]
    [InlineData(false, -0.05, 0.05, 1, false, new double[] { 0.8550, 0.8100, 0.7713, 0.6108, 0.4326 })]
    [InlineData(true, -0.05, 0.05, 1, false, new double[] { -0.8550, 0.8100, -0.7713, 0.6108, -0.4326 })]
    [InlineData(false, -0.2, 0.2, 1, false, new double[] { 0.4800, 0.3600, 0.2650, 0.0375, 0.0006 })]
    [InlineData(false, -0.01, 0.05, 1, false, new double[] { 0.8742, 0.7688, 0.6651, 0.0580, -0.4550 })]
    [InlineData(false, -0.05, 0.05, 0.5, false, new double[] { 0.9810, 0.9632, 0.9460, 0.8383, 0.6526 })]
    [InlineData(false, -0.05, 0.05, 1, true, new double[] { 0.6931, 0.6420, 0.5968, 0.4408, 0.2971 })]
    [InlineData(true, -0.05, 0.05, 1, true, new double[] { -0.3952, 0.6420, -0.3303, 0.4408, -0.1510 })]
    [InlineData(false, -0.05, 0.05, 0.5, true, new double[] { 0.8783, 0.8390, 0.8048, 0.6573, 0.4807 })]
    [InlineData(false, -0.5, 0.5, 1, true, new double[] { 0, 0, 0, 0, 0 })]
    public void The_exact_series(bool alternates, double left, double right, double stitch, bool isExponential, double[] expected)
    {
        var spectrum = new TesSpectrum(p => isExponential ? -Math.Log(1 - p) : p, stitch, points: 1 << 17, terms: 2000);
        double[] correlations = spectrum.Autocorrelations(right - left, (left + right) / 2, alternates, 25);

        Assert.All([1, 2, 3, 10, 25], (lag, i) => Assert.Equal(expected[i], correlations[lag - 1], 0.0002));
    }

    [Theory]
    [InlineData(false, -0.1, 0.1)]
    [InlineData(true, -0.1, 0.1)]
    [InlineData(false, 0.05, 0.15)]
    public void A_generated_process_is_recovered(bool alternates, double left, double right)
    {
        var random = new Random(1);
        double walk = random.NextDouble();
        TesFit fit = Fitter.FitTes(Enumerable.Range(0, 20_000).Select(i =>
        {
            walk = (walk + 1 + left + ((right - left) * random.NextDouble())) % 1;
            return -4 * Math.Log(alternates && i % 2 == 1 ? walk : 1 - walk);
        }));

        Assert.Equal((alternates, 1), (fit.Alternates, fit.Stitch));
        Assert.Equal(left, fit.Left, 0.015);
        Assert.Equal(right, fit.Right, 0.015);
        Assert.StartsWith($"new Tes(Distribution.{fit.Marginal}, left: ", fit.Expression);
        Assert.EndsWith(alternates ? ", 1, -1)" : ", 1, 1)", fit.TableExpression);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void Independent_values_need_no_process()
    {
        var random = new Random(1);

        Assert.Contains("independent", Assert.Single(Fitter.FitTes(Enumerable.Range(0, 500).Select(_ => random.NextDouble())).Warnings));
    }
}
