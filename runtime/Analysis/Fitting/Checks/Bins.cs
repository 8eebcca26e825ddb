using MathNet.Numerics;
using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>The histogram that all families are compared on.</summary>
internal sealed class Bins
{
    private const double LeastExpected = 5;

    private readonly int total;

    public Bins(Observations data, FitOptions options)
    {
        Check(data, options);
        total = data.Count;
        Edges = EdgesOf(data, options, options.Cells ?? Math.Clamp((int)Math.Sqrt(total), 5, 40));
        Counts = new int[Edges.Length - 1];
        int cell = 0;
        foreach (double value in data.Sorted)
        {
            while (cell < Counts.Length - 1 && value >= Edges[cell + 1])
            {
                cell++;
            }

            Counts[cell]++;
        }
    }

    public double[] Edges { get; }

    public int[] Counts { get; }

    public double SquareError(Law law) => Counts.Select((count, i) => Math.Pow(((double)count / total) - (law.Cdf(Edges[i + 1]) - law.Cdf(Edges[i])), 2)).Sum();

    public FitTest ChiSquare(Law law, int estimated)
    {
        // The outer cells reach to infinity. A short remainder joins the last group.
        List<(double Observed, double Expected)> groups = [];
        (double observed, double from) = (0, 0);
        for (int i = 0; i < Counts.Length; i++)
        {
            bool isLast = i == Counts.Length - 1;
            double to = isLast ? total : total * law.Cdf(Edges[i + 1]);
            observed += Counts[i];
            if (isLast || (to - from > LeastExpected - 1e-9 && total - to > LeastExpected - 1e-9))
            {
                groups.Add((observed, to - from));
                (observed, from) = (0, to);
            }
        }

        double statistic = groups.Sum(group => Math.Pow(group.Observed - group.Expected, 2) / group.Expected);
        int freedom = groups.Count - 1 - estimated;
        return new FitTest(statistic, freedom < 1 ? null : SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2), IsOptimistic: false, Math.Max(0, freedom));
    }

    private static void Check(Observations data, FitOptions options)
    {
        string? fault = options.Minimum is { } min && !(double.IsFinite(min) && min <= data.Min) ? Invariant($"The minimum is {min}, but the least value is {data.Min}.")
            : options.Maximum is { } max && !(double.IsFinite(max) && max >= data.Max) ? Invariant($"The maximum is {max}, but the greatest value is {data.Max}.")
            : options.Cells is < 2 or > 1000 ? Invariant($"The histogram can have 2 to 1000 cells, not {options.Cells}.")
            : null;
        if (fault is not null)
        {
            throw new FitException(fault);
        }
    }

    private static double[] EdgesOf(Observations data, FitOptions options, int cells)
    {
        if (data.Step > 0)
        {
            // Every cell holds equally many of the values that rounding leaves, and none lies on an edge.
            double possible = Math.Round(data.Range / data.Step) + 1;
            double each = Math.Ceiling(possible / cells);
            return [.. Enumerable.Range(0, (int)Math.Ceiling(possible / each) + 1).Select(i => data.Min + (((i * each) - 0.5) * data.Step))];
        }

        // From whole number to whole number, or in tenths and so on where that would leave most cells empty.
        double scale = Math.Pow(10, Math.Max(0, -Math.Floor(Math.Log10(data.Range / 5))));
        (double from, double to) = (options.Minimum ?? Math.Floor(data.Min * scale) / scale, options.Maximum ?? Math.Ceiling(data.Max * scale) / scale);
        return [.. Enumerable.Range(0, cells + 1).Select(i => NumberText.Round(from + ((to - from) * i / cells), 15))];
    }
}
