namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Rising values, each with how many observations it stands for.</summary>
internal sealed class Points
{
    private Points(double[] values, int[] weights)
    {
        (Values, Weights, Count) = (values, weights, weights.Sum());
        double mean = Mean = Average(value => value);
        Variance = Average(value => (value - mean) * (value - mean));
    }

    public double[] Values { get; }

    public int[] Weights { get; }

    public int Count { get; }

    public double Mean { get; }

    /// <summary>With the divisor n.</summary>
    public double Variance { get; }

    public static Points Distinct(double[] sorted) => Group(sorted, start =>
    {
        int end = start + 1;
        while (end < sorted.Length && sorted[end] == sorted[start])
        {
            end++;
        }

        return end - start;
    });

    /// <summary>Neighbours are merged, but less so towards the ends, which decide a shift or a bound.</summary>
    public static Points Condense(double[] sorted) => Group(sorted, start => Math.Max(1, Math.Min(start, sorted.Length - start) / 64));

    public double Average(Func<double, double> of)
    {
        double sum = 0;
        for (int i = 0; i < Values.Length; i++)
        {
            sum += Weights[i] * of(Values[i]);
        }

        return sum / Count;
    }

    private static Points Group(double[] sorted, Func<int, int> sizeAt)
    {
        List<double> values = [];
        List<int> weights = [];
        for (int start = 0; start < sorted.Length; start += weights[^1])
        {
            int size = sizeAt(start);
            double excess = 0;
            for (int i = 1; i < size; i++)
            {
                excess += sorted[start + i] - sorted[start];
            }

            values.Add(sorted[start] + (excess / size));
            weights.Add(size);
        }

        return new Points([.. values], [.. weights]);
    }
}
