namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>The Kolmogorov-Smirnov and Anderson-Darling tests, which compare distribution functions.</summary>
internal static class DistanceTests
{
    private const double Tiny = 1e-16;

    public static (FitTest Kolmogorov, FitTest Anderson) Of(Law law, Observations data, bool isOptimistic)
    {
        (double distance, double weighted) = data.Step > 0 ? Rounded(law, data) : Exact(law, data);
        return (new FitTest(distance, KolmogorovTail(distance * Math.Sqrt(data.Count)), isOptimistic), new FitTest(weighted, AndersonTail(weighted), isOptimistic));
    }

    public static double KolmogorovTail(double z) =>
        z < 0.2 ? 1 : Math.Clamp(2 * Enumerable.Range(1, 40).Sum(j => (j % 2 == 1 ? 1 : -1) * Math.Exp(-2 * j * j * z * z)), 0, 1);

    /// <summary>The large-sample approximation of Marsaglia and Marsaglia (2004).</summary>
    public static double AndersonTail(double z) => z <= 0 ? 1 : z < 2
        ? 1 - (Math.Exp(-1.2337141 / z) / Math.Sqrt(z) * MathNet.Numerics.Polynomial.Evaluate(z, 2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691))
        : 1 - Math.Exp(-Math.Exp(MathNet.Numerics.Polynomial.Evaluate(z, 1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146)));

    private static (double Distance, double Weighted) Exact(Law law, Observations data)
    {
        (double n, double before, double distance, double sum) = (data.Count, 0, 0, 0);
        for (int i = 0; i < data.All.Values.Length; i++)
        {
            (double value, double after) = (data.All.Values[i], before + data.All.Weights[i]);
            double share = law.Cdf(value);
            distance = Math.Max(distance, Math.Max((after / n) - share, share - (before / n)));

            // A bound that was put on the outermost value would make the statistic infinite.
            double margin = share is 0 or 1 && law.IsBound(value) ? 0.5 / n : Tiny;
            share = Math.Clamp(share, margin, 1 - margin);
            sum += (after - before) * (((after + before) * Math.Log(share)) + (((2 * n) - after - before) * Math.Log(1 - share)) + n);
            before = after;
        }

        return (distance, -sum / n);
    }

    // Compared halfway between possible values, where rounding changes nothing. The weights are those of Choulakian, Lockhart and Stephens (1994).
    private static (double Distance, double Weighted) Rounded(Law law, Observations data)
    {
        double[] values = data.All.Values;
        double[] upTo = Array.ConvertAll(values, value => law.Cdf(value + (data.Step / 2)));
        (double n, double seen, double distance, double sum) = (data.Count, 0, 0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            distance = Math.Max(distance, Math.Abs(law.Cdf(values[i] - (data.Step / 2)) - (seen / n)));
            seen += data.All.Weights[i];
            double gap = (seen / n) - upTo[i];
            distance = Math.Max(distance, Math.Abs(gap));
            double weight = ((i + 1 < values.Length ? upTo[i + 1] : 1) - (i > 0 ? upTo[i - 1] : 0)) / 2;
            sum += gap * gap * weight / Math.Max(Tiny, upTo[i] * (1 - upTo[i]));
        }

        return (distance, n * sum);
    }
}
