namespace Compiled.Simulation;

/// <summary>Adds up one statistic over the replications.</summary>
internal sealed class StatisticColumn(string name, StatisticKind kind, bool zeroIfAbsent, double? quantile)
{
    private readonly List<double> values = [];
    private Average mean;
    private Average extremes;
    private Average final;
    private Average rise;

    // A tally's observations, pooled.
    private double observations;
    private double pooledMean;
    private double pooledSquares;

    /// <summary>Takes the numbers that <see cref="CompilerServices.StatisticsSink"/> wrote for one replication.</summary>
    public void Add(int replication, StatisticKind reported, ReadOnlySpan<double> numbers)
    {
        // Two keys of a dictionary can print alike. The first keeps the name.
        if (values.Count > replication)
        {
            return;
        }

        FillTo(replication);
        switch (reported)
        {
            case StatisticKind.TimeAverage:
                Add(numbers[0], numbers[1], numbers[2], numbers[3]);
                rise.Add(numbers[2] > numbers[1] ? (numbers[3] - numbers[1]) / (numbers[2] - numbers[1]) : 0);
                break;
            case StatisticKind.Tally:
                Add(numbers[0], numbers[1], numbers[2], double.NaN);
                Pool(numbers[0], numbers[3], numbers[4]);
                break;
            default:
                Add(numbers[0], numbers[0], numbers[0], numbers[0]);
                break;
        }
    }

    public StatisticResult ToResult(int replications, RunPlan plan)
    {
        FillTo(replications);
        return new StatisticResult(name, kind, values.AsReadOnly())
        {
            Mean = mean.Mean,
            HalfWidth = HalfWidth(plan.Antithetic ? PairMeans(values) : values, plan.Confidence),
            Quantile = quantile,
            Rise = rise.Mean,
            Min = extremes.Min,
            Max = extremes.Max,
            Final = final.Mean,
            Count = kind == StatisticKind.Tally ? observations : double.NaN,
            StandardDeviation = observations > 1 ? Math.Sqrt(pooledSquares / (observations - 1)) : double.NaN,
        };
    }

    /// <summary>The independent observations that antithetic replications give.</summary>
    public static double[] PairMeans(IReadOnlyList<double> values) => [.. Enumerable.Range(0, values.Count / 2).Select(pair => (values[2 * pair] + values[(2 * pair) + 1]) / 2)];

    private void Add(double value, double least, double greatest, double closing)
    {
        values.Add(value);
        mean.Add(value);
        extremes.Add(least);
        extremes.Add(greatest);
        final.Add(closing);
    }

    private void FillTo(int replication)
    {
        double absent = zeroIfAbsent ? 0 : double.NaN;
        while (values.Count < replication)
        {
            Add(absent, absent, absent, absent);
        }
    }

    // Chan's formula for merging two samples.
    private void Pool(double average, double count, double deviation)
    {
        if (count == 0)
        {
            return;
        }

        double gap = average - pooledMean;
        double share = count / (observations + count);
        pooledSquares += (count > 1 ? deviation * deviation * (count - 1) : 0) + (observations * share * gap * gap);
        pooledMean += gap * share;
        observations += count;
    }

    private static double HalfWidth(IReadOnlyList<double> values, double confidence)
    {
        Average mean = default;
        foreach (double value in values)
        {
            mean.Add(value);
        }

        if (mean.Count < 2)
        {
            return double.NaN;
        }

        double centre = mean.Mean;
        double squares = 0;
        foreach (double value in values)
        {
            squares += double.IsNaN(value) ? 0 : (value - centre) * (value - centre);
        }

        return StudentT.Critical(confidence, mean.Count - 1) * Math.Sqrt(squares / (mean.Count - 1) / mean.Count);
    }
}
