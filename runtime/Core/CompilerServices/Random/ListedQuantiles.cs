namespace Compiled.Simulation.CompilerServices;

/// <summary>The quantiles of laws that are given as lists.</summary>
internal static class ListedQuantiles
{
    /// <summary>Straight lines join the points. The first probability, and any rise between equal values, is a point mass.</summary>
    public static double Continuous(double unit, ReadOnlySpan<double> cumulative, ReadOnlySpan<double> values)
    {
        int i = FirstAbove(cumulative, unit);
        return i == 0 ? values[0] : i == values.Length ? values[^1]
            : Math.Min(values[i], values[i - 1] + ((values[i] - values[i - 1]) * ((unit - cumulative[i - 1]) / (cumulative[i] - cumulative[i - 1]))));
    }

    /// <summary>Among the values in a range, in whatever order they are listed. NaN if none there has any weight.</summary>
    public static double Discrete(double unit, ReadOnlySpan<double> values, ReadOnlySpan<double> weights, double low, double high)
    {
        double target = unit * WeightOf(values, weights, low, high);
        (double chosen, double greatest) = (double.PositiveInfinity, double.NaN);
        for (int i = 0; i < values.Length; i++)
        {
            if (weights[i] > 0 && values[i] >= low && values[i] <= high)
            {
                greatest = double.MaxNumber(greatest, values[i]);
                chosen = values[i] < chosen && target < WeightOf(values, weights, low, values[i]) ? values[i] : chosen;
            }
        }

        return Math.Min(chosen, greatest);
    }

    /// <summary>The index of the first of some rising numbers that exceeds a limit, or their count.</summary>
    public static int FirstAbove(ReadOnlySpan<double> rising, double limit)
    {
        (int low, int high) = (0, rising.Length);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = rising[middle] > limit ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private static double WeightOf(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, double low, double high)
    {
        double total = 0;
        for (int i = 0; i < values.Length; i++)
        {
            total += values[i] >= low && values[i] <= high ? weights[i] : 0;
        }

        return total;
    }
}
