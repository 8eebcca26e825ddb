using System.Globalization;

namespace Compiled.Simulation.Tests;

internal static class Printed
{
    /// <summary>Compares with figures as a book prints them: to one unit in the last digit of each.</summary>
    public static void Are(string figures, params IEnumerable<double> actual)
    {
        string[] expected = figures.Split(' ');
        Assert.Equal(expected.Length, actual.Count());
        foreach ((string figure, double value) in expected.Zip(actual))
        {
            Assert.Equal(double.Parse(figure, CultureInfo.InvariantCulture), value, tolerance: Math.Pow(10, -figure.Split('.').ElementAtOrDefault(1)?.Length ?? 0));
        }
    }

    /// <summary>Compares replications with the truth, to four standard errors.</summary>
    public static void Estimates(this StatisticResult statistic, double truth) => Assert.Equal(truth, statistic.Mean, tolerance: 4 * Intervals.Mean(statistic.Values).StandardError);
}
