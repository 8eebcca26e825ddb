using Compiled.Simulation.Analysis;
using Compiled.Simulation.Analysis.Fitting;

namespace Compiled.Simulation.Tests.Fitting;

/// <summary>The repair times of Altiok and Melamed, chapter 7, with the figures recomputed.</summary>
public class GoodnessOfFitTests
{
    private static readonly double[] Repairs =
    [
        12.9, 27.7, 13.5, 13.7, 22.2, 20.9, 26.6, 29.1, 22.4, 10.7, 30.0, 27.4, 18.8, 25.3, 15.0, 17.0, 21.7, 13.7, 15.5, 23.2,
        11.0, 27.5, 22.5, 27.1, 25.2, 10.3, 18.0, 11.5, 14.1, 24.0, 10.9, 27.0, 24.2, 25.6, 22.4, 21.0, 21.3, 23.1, 15.8, 13.2,
        22.8, 25.9, 22.4, 13.8, 16.6, 10.8, 10.3, 15.1, 19.0, 27.9, 20.5, 19.4, 10.9, 24.1, 10.9, 22.2, 25.5, 17.2, 10.9, 15.6,
        14.3, 29.9, 17.8, 19.8, 17.6, 13.3, 24.0, 29.7, 18.1, 28.4, 28.6, 26.9, 20.7, 22.0, 16.8, 19.4, 27.4, 22.5, 28.3, 27.1,
        18.9, 11.9, 13.2, 10.9, 22.1, 16.7, 28.5, 19.9, 18.5, 16.5, 12.7, 18.1, 15.0, 21.0, 25.7, 19.5, 11.9, 22.9, 23.2, 18.9,
    ];

    [Fact]
    public void The_summary_and_the_histogram()
    {
        FitReport report = Fitter.FitAll(Repairs);

        Assert.Equal((100, 10.3, 30.0), (report.Count, report.Min, report.Max));
        Assert.Equal(19.834, report.Mean, 1e-9);
        Assert.Equal(5.763315, report.StandardDeviation, 1e-6);
        Assert.Equal(0.106359, report.Lag1, 1e-6);
        Assert.Equal([13, 9, 8, 8, 13, 7, 14, 10, 10, 8], report.CellCounts);
        Assert.Equal(Family.Uniform, report.Best.Family);
        Assert.Empty(report.Warnings);
    }

    [Theory]
    [InlineData(Family.Beta, "10 + 20 * Beta(0.988, 1.02)", 0.005370, 5.3439, 0.6181, 1e-4, 0.048966, 0.9702)]
    [InlineData(Family.Uniform, "Uniform(10, 30)", 0.005600, 5.6000, 0.5872, 1e-4, 0.060000, 0.8643)]
    [InlineData(Family.Normal, "Normal(19.83, 5.734)", 0.018019, 10.4113, 0.1664, 1e-4, 0.073656, 0.6498)]
    [InlineData(Family.Exponential, "10 + Exp(9.83)", 0.028169, 44.0530, 2.09e-7, 1e-9, 0.183651, 0.0024)]
    public void The_tests_on_known_bounds(Family family, string expression, double squareError, double chiSquare, double p, double lastDigit, double distance, double distanceP)
    {
        DistributionFit fit = Fitter.Fit(Repairs, family, new FitOptions { Method = FitMethod.Moments, Minimum = 10, Maximum = 30 });

        Assert.Equal(expression, fit.Expression);
        Assert.Equal(squareError, fit.SquareError, 1e-6);
        Assert.Equal(chiSquare, fit.ChiSquare.Statistic, 1e-4);
        Assert.Equal(7, fit.ChiSquare.DegreesOfFreedom);
        Assert.Equal(p, fit.ChiSquare.P.Value, lastDigit);
        Assert.Equal(distance, fit.KolmogorovSmirnov.Statistic, 1e-6);
        Assert.Equal(distanceP, fit.KolmogorovSmirnov.P.Value, 1e-4);
        Assert.True(fit.KolmogorovSmirnov.IsOptimistic && fit.AndersonDarling.IsOptimistic);
    }

    [Fact]
    public void Given_counts_give_the_books_chi_square()
    {
        int[] counts = [13, 9, 8, 9, 12, 8, 13, 10, 10, 8];
        IEnumerable<double> values = counts.SelectMany((count, cell) => Enumerable.Range(1, count).Select(i => 10 + (2 * cell) + (i / 10.0)));
        DistributionFit fit = Fitter.Fit(values, Family.Uniform, new FitOptions { Minimum = 10, Maximum = 30 });

        Assert.Equal(3.6, fit.ChiSquare.Statistic, 1e-9);
        Assert.Equal(0.0036, fit.SquareError, 1e-9);
    }

    [Fact]
    public void Anderson_Darling_agrees_with_its_textbook_sum_where_values_tie()
    {
        DistributionFit fit = Fitter.Fit(Repairs, Family.Normal);
        double[] shares = [.. Repairs.Order().Select(fit.Cdf)];

        Assert.Equal(-100 - shares.Select((share, i) => ((2 * i) + 1) * Math.Log(share * (1 - shares[99 - i]))).Average(), fit.AndersonDarling.Statistic, 1e-9);
    }

    [Theory]
    [InlineData(1.933, 0.10)]
    [InlineData(2.492, 0.05)]
    [InlineData(3.878, 0.01)]
    public void Anderson_Darling_has_its_published_critical_values(double statistic, double p) => Assert.Equal(p, DistanceTests.AndersonTail(statistic), 1e-4);

    [Fact]
    public void Chi_square_without_a_degree_of_freedom_has_no_p() => Assert.Null(Fitter.Fit(Repairs[..12], Family.Normal).ChiSquare.P);
}
