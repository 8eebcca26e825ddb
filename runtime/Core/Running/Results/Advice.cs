using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>What an expert would say on seeing some results.</summary>
internal static class Advice
{
    private const int MostNamed = 4;
    private const int FewObservations = 10;
    private const int FewBeyondQuantile = 5;

    public static IEnumerable<string> On(IReadOnlyList<StatisticResult> statistics, int replications)
    {
        if (statistics.Where(statistic => IsGrowing(statistic, replications)).ToArray() is [_, ..] growing)
        {
            yield return $"{Names(growing, statistic => Invariant($"mean {statistic.Mean:G4}, final {statistic.Final:G4}"))} still growing at the end of the run. "
                + "If the system is overloaded, it has no steady state, and the means depend on the length of the run.";
        }

        if (statistics.Where(statistic => statistic.StandardDeviation > 0 && statistic.Count < (double)FewObservations * replications).ToArray() is [_, ..] thin)
        {
            yield return $"{Names(thin, statistic => Invariant($"{statistic.Count / replications:G3} per replication"))} based on too few observations. Make the run longer.";
        }

        // A tally's quantiles follow it.
        List<StatisticResult> extreme = [];
        double count = 0;
        foreach (StatisticResult statistic in statistics)
        {
            count = statistic.Kind == StatisticKind.Tally ? statistic.Count / replications : count;
            extreme.AddRange(statistic.Quantile is > 0 and < 1 and double p && count > 0 && count * Math.Min(p, 1 - p) < FewBeyondQuantile ? [statistic] : []);
        }

        if (extreme.Count > 0)
        {
            yield return $"{Names(extreme, null)} based on too few observations: under {FewBeyondQuantile} per replication lie beyond such a quantile, so it is biased. Make the run longer.";
        }
    }

    public static string Names(IReadOnlyList<StatisticResult> some, Func<StatisticResult, string>? detail) =>
        string.Join(", ", some.Take(MostNamed).Select(statistic => detail is null ? statistic.Name : $"{statistic.Name} ({detail(statistic)})"))
        + (some.Count > MostNamed ? Invariant($" and {some.Count - MostNamed} more") : "") + (some.Count == 1 ? " is" : " are");

    // A count that ends near its greatest value, and far above its mean. One run needs a clearer sign than many.
    private static bool IsGrowing(StatisticResult average, int replications) =>
        average is { Kind: StatisticKind.TimeAverage, Min: >= 0, Final: >= 10 } && double.IsInteger(average.Min) && double.IsInteger(average.Max)
        && average.Rise >= (replications < 5 ? 0.85 : 0.7) && average.Final - average.Min >= Math.Max(10, 1.3 * (average.Mean - average.Min));
}
