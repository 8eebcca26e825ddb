namespace Compiled.Simulation.Analysis;

/// <summary>The batches of one series, and whether their means look independent.</summary>
/// <param name="Means">One per batch.</param>
/// <param name="Estimate">The interval that they give.</param>
/// <param name="Z">Von Neumann's statistic of the means, which is standard normal if they are independent.</param>
public sealed record Batches(IReadOnlyList<double> Means, Estimate Estimate, double Z)
{
    /// <summary>Whether they are correlated, at the 5% level. The interval is then too narrow.</summary>
    public bool AreCorrelated => Z > 1.645;
}

/// <summary>Methods for the observations of one run, which are correlated.</summary>
public static class Series
{
    /// <summary>The autocorrelations at the lags from 1 on.</summary>
    public static double[] Correlogram(IReadOnlyList<double> values, int lags)
    {
        double[] centred = Centred(values);
        double At(int lag) => Enumerable.Range(0, centred.Length - lag).Sum(i => centred[i] * centred[i + lag]);
        double variance = At(0);
        return [.. Enumerable.Range(1, Math.Max(0, Math.Min(lags, centred.Length - 1))).Select(lag => At(lag) / variance)];
    }

    /// <summary>Von Neumann's test of independence: the ratio C, and the standard normal value that it gives.</summary>
    public static (double C, double Z) Independence(IReadOnlyList<double> values)
    {
        double c = 1 - (values.Zip(values.Skip(1), (a, b) => (a - b) * (a - b)).Sum() / (2 * Centred(values).Sum(gap => gap * gap)));
        double count = values.Count;
        return (c, count < 3 ? double.NaN : c * Math.Sqrt(((count * count) - 1) / (count - 2)));
    }

    /// <summary>Cuts the values into batches of a size, and drops the remainder.</summary>
    public static Batches BatchMeans(IReadOnlyList<double> values, int size, double confidence = 0.95)
    {
        double[] means = Grouped(values, size);
        Estimate estimate = Intervals.Mean(means, confidence);

        // The rounding of a constant has a pattern, which is no correlation.
        return new Batches(means, estimate, estimate.StandardError > 1e-12 * Math.Abs(estimate.Mean) ? Independence(means).Z : double.NaN);
    }

    /// <summary>How many values to drop as the warm-up, by MSER on the means of groups, and the criterion there. Half of them means that the run is too short.</summary>
    public static (int Drop, double Criterion) Mser(IReadOnlyList<double> values, int group = 5)
    {
        double[] means = Grouped(values, group);
        (int best, double least, double mean, double squares) = (0, double.PositiveInfinity, 0, 0);
        for (int drop = means.Length - 1; drop >= 0; drop--)
        {
            (double kept, double gap) = (means.Length - drop, means[drop] - mean);
            mean += gap / kept;
            squares += gap * (means[drop] - mean);
            (best, least) = drop <= means.Length / 2 && squares / (kept * kept) <= least ? (drop, squares / (kept * kept)) : (best, least);
        }

        return (best * group, least);
    }

    /// <summary>The moving average of Welch's plot, over a window on each side. It is shorter at the start, and stops that far before the end.</summary>
    public static double[] Smooth(IReadOnlyList<double> values, int window) =>
        [.. Enumerable.Range(0, Math.Max(0, values.Count - window)).Select(i => Enumerable.Range(i - Math.Min(i, window), (2 * Math.Min(i, window)) + 1).Average(j => values[j]))];

    private static double[] Grouped(IReadOnlyList<double> values, int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return [.. values.Chunk(size).Where(group => group.Length == size).Select(group => group.Average())];
    }

    private static double[] Centred(IReadOnlyList<double> values)
    {
        double mean = values.DefaultIfEmpty().Average();
        return [.. values.Select(value => value - mean)];
    }
}
