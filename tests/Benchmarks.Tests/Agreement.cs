using Benchmarks.Common;

namespace Compiled.Simulation.Tests;

/// <summary>Compares independent runs of two contestants, within four standard errors.</summary>
internal static class Agreement
{
    private static readonly Func<QueueStatistics, double>[] RandomFigures =
    [
        run => run.MeanLength,
        run => run.MaxLength,
        run => run.Served,
        run => run.MeanTime,
        run => run.TimeVariance,
        run => run.MinTime,
        run => run.MaxTime,
    ];

    public static void OnEveryFigure(QueueStatistics[] one, QueueStatistics[] other) => Assert.All(RandomFigures, figure => Of(one.Select(figure), other.Select(figure)));

    public static void Of(IEnumerable<double> one, IEnumerable<double> other)
    {
        var (first, second) = (Estimate(one), Estimate(other));
        Assert.Equal(first.Mean, second.Mean, tolerance: 4 * double.Hypot(first.Error, second.Error));
    }

    public static (double Mean, double Error) Estimate(IEnumerable<double> sample)
    {
        double[] values = [.. sample];
        double mean = values.Average();
        return (mean, Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1) / values.Length));
    }
}
