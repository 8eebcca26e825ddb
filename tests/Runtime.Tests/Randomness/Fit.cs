using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Randomness;

internal delegate double Variate(ref Sampler sampler);

/// <summary>Goodness-of-fit tests. Each rejects a right sampler about once in 100,000 seeds.</summary>
internal static class Fit
{
    public const int Site = 7;

    private const double Significance = 1e-5;

    // Even cells in the body, and ever finer ones into both tails.
    private static readonly double[] Cuts =
        [0, 0.0005, 0.002, 0.01, .. Enumerable.Range(1, 39).Select(i => i / 40.0), 0.99, 0.998, 0.9995];

    public static Sampler Stream(string name = "test") => new StreamSet(1, 0).Open(StreamKey.Of(name), Site);

    public static double[] Sample(Variate draw, int count, string stream = "test")
    {
        Sampler sampler = Stream(stream);
        double[] sample = new double[count];
        for (int i = 0; i < count; i++)
        {
            sample[i] = draw(ref sampler);
        }

        return sample;
    }

    /// <summary>The distribution function must turn the sample into uniforms.</summary>
    public static void Continuous(IReadOnlyCollection<double> sample, Func<double, double> cdf)
    {
        long[] counts = new long[Cuts.Length];
        foreach (double x in sample)
        {
            double u = cdf(x);
            Assert.True(u is >= -1e-9 and <= 1 + 1e-9);
            int cell = Array.BinarySearch(Cuts, Math.Max(0, u));
            counts[cell >= 0 ? cell : ~cell - 1]++;
        }

        Counts(counts, [.. Cuts.Select((cut, i) => (i + 1 < Cuts.Length ? Cuts[i + 1] : 1) - cut)]);
    }

    /// <summary>Whole numbers from low to high, with masses in proportion to exp(logMass).</summary>
    public static void Whole(double[] sample, int low, int high, Func<int, double> logMass)
    {
        long[] counts = new long[high - low + 1];
        foreach (double x in sample)
        {
            counts[(int)x - low]++;
        }

        double[] logs = [.. Enumerable.Range(low, counts.Length).Select(logMass)];
        double top = logs.Max();
        Counts(counts, [.. logs.Select(log => Math.Exp(log - top))]);
    }

    /// <summary>Pearson's chi-square test, with thin neighbouring cells pooled.</summary>
    public static void Counts(long[] counts, double[] weights)
    {
        double scale = counts.Sum() / weights.Sum();
        double least = Math.Max(20, counts.Length > 500 ? counts.Sum() / 200.0 : 0);
        List<(double Seen, double Expected)> cells = [(0, 0)];
        for (int i = 0; i < counts.Length; i++)
        {
            Assert.False(weights[i] == 0 && counts[i] > 0, $"Cell {i} is impossible but was drawn.");
            if (cells[^1].Expected >= least)
            {
                cells.Add((0, 0));
            }

            cells[^1] = (cells[^1].Seen + counts[i], cells[^1].Expected + (weights[i] * scale));
        }

        if (cells[^1].Expected < least)
        {
            cells[^2] = (cells[^2].Seen + cells[^1].Seen, cells[^2].Expected + cells[^1].Expected);
            cells.RemoveAt(cells.Count - 1);
        }

        double statistic = cells.Sum(cell => Math.Pow(cell.Seen - cell.Expected, 2) / cell.Expected);
        double p = MathNet.Numerics.SpecialFunctions.GammaUpperRegularized((cells.Count - 1) / 2.0, statistic / 2);
        Assert.True(p > Significance, $"Chi-square is {statistic:F1} over {cells.Count} cells.");
    }
}
