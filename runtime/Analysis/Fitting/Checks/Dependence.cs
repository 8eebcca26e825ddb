using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Looks for signs that values are not independent draws from one distribution. It goes by ranks, so that outliers raise no alarm.</summary>
internal static class Dependence
{
    private const int MostLags = 12;

    // In a long record even a correlation that changes nothing is significant.
    private const double Negligible = 0.05;

    /// <summary>From lag 1.</summary>
    public static double[] Autocorrelations(double[] values, int lags)
    {
        double mean = values.Average();
        double[] centred = Array.ConvertAll(values, value => value - mean);
        double Product(int lag)
        {
            double sum = 0;
            for (int i = lag; i < centred.Length; i++)
            {
                sum += centred[i] * centred[i - lag];
            }

            return sum;
        }

        double squares = Product(0);
        return [.. Enumerable.Range(1, lags).Select(lag => Product(lag) / squares)];
    }

    public static IEnumerable<string> Warnings(Observations data)
    {
        double[] ranks = Ranks(data);
        double[] correlations = Autocorrelations(ranks, Math.Clamp(data.Count / 4, 1, MostLags));
        int lag = 1 + Enumerable.Range(0, correlations.Length).FirstOrDefault(i => Math.Abs(correlations[i]) > Math.Max(Negligible, (i == 0 ? 2.8 : 3.6) / Math.Sqrt(data.Count)), -1);
        if (lag > 0)
        {
            yield return Invariant($"The values show autocorrelation: {correlations[lag - 1]:0.00} at lag {lag}, by rank. Independent draws would misjudge queues, so consider a TES process.");
        }

        if (Trend(ranks) is { } trend)
        {
            yield return trend;
        }
    }

    public static string? Trend(Observations data) => Trend(Ranks(data));

    private static string? Trend(double[] ranks)
    {
        double rho = MathNet.Numerics.Statistics.Correlation.Pearson(ranks, ranks.Select((_, i) => (double)i));
        if (Math.Abs(rho) > 0.99 && ranks.Length >= 10)
        {
            return "The values have a steady trend, or were sorted. If they are clock times, fit them as arrivals.";
        }

        // Correlated values wander, which looks like a trend more often.
        double persistence = Math.Clamp((Autocorrelations(ranks, 1)[0] - (rho * rho)) / (1 - (rho * rho)), 0, 0.99);
        double error = Math.Sqrt((1 + persistence) / (1 - persistence) / (ranks.Length - 1));
        return Math.Abs(rho) > Math.Max(Negligible, 3 * error)
            ? Invariant($"The values have a {(rho > 0 ? "rising" : "falling")} trend: their rank correlation with their order is {rho:0.00}. One distribution cannot show that, so fit periods apart.")
            : null;
    }

    // Equal values share their mean rank.
    private static double[] Ranks(Observations data)
    {
        double[] middles = new double[data.All.Values.Length];
        for (int i = 0, before = 0; i < middles.Length; before += data.All.Weights[i++])
        {
            middles[i] = before + (data.All.Weights[i] / 2.0);
        }

        return Array.ConvertAll(data.InOrder, value => middles[data.All.Values.AsSpan().BinarySearch(value)]);
    }
}
