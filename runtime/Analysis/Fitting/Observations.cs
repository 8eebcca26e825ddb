using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>The data, in the forms that estimators and tests need.</summary>
internal sealed class Observations
{
    public Observations(IEnumerable<double> values)
    {
        InOrder = [.. values];
        if (Array.FindIndex(InOrder, value => !(Math.Abs(value) < 1e100)) is >= 0 and int bad)
        {
            throw new FitException(Invariant($"Value {bad + 1} is {InOrder[bad]}. Only finite values of a size below 1e100 can be fitted."));
        }

        if (Count < 3)
        {
            throw new FitException(Invariant($"A fit needs at least 3 values, and the data has {Count}."));
        }

        Sorted = [.. InOrder];
        Array.Sort(Sorted);
        if (Max - Min <= Math.Max(1e-100, 1e-14 * Math.Abs(Max)))
        {
            throw new FitException(Invariant($"The data is constant: all {Count} values are {Min}. Use that number in the model."));
        }

        All = Points.Distinct(Sorted);
        Condensed = All.Values.Length <= 2000 ? All : Points.Condense(Sorted);
        IsWhole = Array.TrueForAll(All.Values, value => double.IsInteger(value) && Math.Abs(value) < 1e12);
        Step = CoarseStep() ?? (IsWhole ? 1 : 0);
    }

    public double[] InOrder { get; }

    public double[] Sorted { get; }

    public Points All { get; }

    /// <summary>Few enough points for a search to pass over hundreds of times.</summary>
    public Points Condensed { get; }

    public bool IsWhole { get; }

    /// <summary>What the values were rounded to, or 0 if that is too fine to matter.</summary>
    public double Step { get; }

    public int Count => InOrder.Length;

    public double Min => Sorted[0];

    public double Max => Sorted[^1];

    public double Range => Max - Min;

    /// <summary>How near a bound may come to the least value. At the value itself, a likelihood can be infinite.</summary>
    public double MarginBelow => Math.Max(Math.Max(Step / 2, Tiny), (All.Values[Math.Min(2, All.Values.Length - 1)] - Min) / 4);

    public double MarginAbove => Math.Max(Math.Max(Step / 2, Tiny), (Max - All.Values[Math.Max(0, All.Values.Length - 3)]) / 4);

    private double Tiny => 1e-14 * Math.Max(Math.Abs(Min), Math.Abs(Max));

    /// <summary>Data that is never negative gets no bound below 0.</summary>
    public double BoundBelow(double gap) => Min >= 0 ? Math.Max(0, Min - gap) : Min - gap;

    public double Quantile(double probability)
    {
        double place = (Count - 1) * probability;
        int below = Math.Min((int)place, Count - 2);
        return Sorted[below] + ((place - below) * (Sorted[below + 1] - Sorted[below]));
    }

    // Rounding matters once its steps in the distribution function are as large as the sampling error.
    private double? CoarseStep()
    {
        double[] values = All.Values;
        IEnumerable<double> gaps = values.Skip(1).Select((value, i) => value - values[i]);
        double least = gaps.Min();
        return values.Length < 0.9 * Count && least * Math.Sqrt(Count / All.Variance) > 0.5 && gaps.All(gap => Math.Abs(Math.IEEERemainder(gap, least)) < 1e-4 * least) ? least : null;
    }
}
