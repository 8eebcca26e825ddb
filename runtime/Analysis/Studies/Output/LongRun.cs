using Compiled.Simulation.Analysis;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The autocorrelations of one statistic within a run.</summary>
/// <param name="Statistic">Its name.</param>
/// <param name="Correlations">At the lags from 1 on.</param>
/// <param name="Count">The number of values.</param>
/// <param name="Step">The time per lag, or null for a tally, whose lag is one observation.</param>
public sealed record Correlogram(string Statistic, IReadOnlyList<double> Correlations, int Count, double? Step)
{
    /// <summary>A correlation smaller than this is noise.</summary>
    public double NoiseBand => 1.96 / Math.Sqrt(Count);
}

/// <summary>One long run, whose intervals come from batch means.</summary>
public sealed class LongRun
{
    private const int LeastPerBatch = 10;

    private static readonly int[] AutomaticCounts = [20, 10];

    private readonly RunSeries series;
    private readonly Dictionary<string, Batches> batches = [];

    /// <param name="result">The run's.</param>
    /// <param name="series">What has followed it.</param>
    /// <param name="count">The number of batches, null to choose it, or 0 for none.</param>
    internal LongRun(RunResult result, RunSeries series, int? count)
    {
        (Result, this.series) = (result, series);
        List<StatisticResult> thin = [];
        Dictionary<string, (double Sum, double Weight)[]> slices = series.ByTime.DistinctBy(pair => pair.Key.Name).ToDictionary(pair => pair.Key.Name, pair => pair.Slices);
        foreach (StatisticResult statistic in result.Statistics.Where(statistic => count != 0 && statistic.Kind != StatisticKind.Result))
        {
            (double[] values, long weight) = ValuesOf(statistic, slices);
            Batches[] tried = [.. (count is { } given ? [given] : AutomaticCounts).Where(number => values.Length * weight >= (long)LeastPerBatch * number && values.Length >= number)
                .Select(number => Series.BatchMeans(values[..(values.Length / number * number)], values.Length / number, result.Confidence))];
            if ((Array.Find(tried, candidate => !candidate.AreCorrelated) ?? tried.LastOrDefault()) is { } chosen)
            {
                statistic.HalfWidth = (batches[statistic.Name] = chosen).Estimate.HalfWidth;
            }
            else if (statistic.Count != 0)
            {
                thin.Add(statistic);
            }
        }

        StatisticResult[] correlated = [.. result.Statistics.Where(statistic => batches.GetValueOrDefault(statistic.Name)?.AreCorrelated == true)];
        result.Warnings =
        [
            .. result.Warnings,
            .. thin.Count == 0 ? [] : new[] { $"{Advice.Names(thin, null)} based on too few observations for batch means, which need {LeastPerBatch} in each batch. Make the run longer." },
            .. correlated.Length == 0 ? [] : new[] { $"{Advice.Names(correlated, statistic => Invariant($"z = {batches[statistic.Name].Z:F2}"))} correlated from batch to batch, so the interval is too narrow. Make the run longer." },
        ];
    }

    /// <summary>The run's results, with the half-widths of the batches.</summary>
    public RunResult Result { get; }

    /// <summary>Those of each statistic that has enough observations. A counter's are scaled to the whole run.</summary>
    public IReadOnlyDictionary<string, Batches> Batches => batches;

    /// <summary>The autocorrelations of a time average or a counter over slices of the run, or of the first million observations of a tally that the study was told to keep.</summary>
    /// <exception cref="ArgumentException">There is no such series.</exception>
    public Correlogram CorrelogramOf(string statistic, int lags = 20)
    {
        StatisticResult found = Result.Statistics.FirstOrDefault(known => known.Name == statistic && known.Kind != StatisticKind.Result)
            ?? throw new UsageException($"{Result.Model} has no time average, tally or counter '{statistic}'.{Spelling.Suggest(statistic, Result.Statistics.Select(known => known.Name))}");
        IReadOnlyList<double> values = found.Kind == StatisticKind.Tally ? series.Tallies.GetValueOrDefault(statistic)?.First ?? []
            : ValuesOf(found, series.ByTime.Where(pair => pair.Key.Name == statistic).Take(1).ToDictionary(pair => statistic, pair => pair.Slices)).Values;
        return new Correlogram(statistic, Series.Correlogram(values, lags), values.Count, found.Kind == StatisticKind.Tally ? null : series.Width);
    }

    // The finest equal groups that are known, and the observations in each.
    private (double[] Values, long Weight) ValuesOf(StatisticResult statistic, Dictionary<string, (double Sum, double Weight)[]> slices) => statistic.Kind == StatisticKind.Tally
        ? series.Tallies.GetValueOrDefault(statistic.Name) is { } observed ? ([.. observed.Means], observed.GroupSize) : ([], 1)
        : (Array.ConvertAll(slices.GetValueOrDefault(statistic.Name) ?? [], slice => slice.Sum / (statistic.Kind == StatisticKind.Counter ? series.Width / (Result.EndTime - Result.Warmup) : slice.Weight)), 1);
}
