using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The arithmetic of a table's cells that C# does not have.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Cells
{
    /// <summary>A number that is used as an index, a loop's bound or a count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Whole(double value) => (int)value is var whole && whole == value ? whole : throw NotWhole(value);

    /// <summary>Fails unless an input that has no default was given a value.</summary>
    public static void Require(double input, string name) =>
        _ = double.IsNaN(input) ? throw Fault($"The input '{name}' has no value. Give it one with --set {name}=VALUE, or in the table.") : 0;

    /// <summary>The least of several numbers.</summary>
    public static double Min(ReadOnlySpan<double> values) => Fold(values, Math.Min);

    /// <summary>The greatest of several numbers.</summary>
    public static double Max(ReadOnlySpan<double> values) => Fold(values, Math.Max);

    /// <summary>Arena's DISC: the first value whose cumulative probability exceeds a uniform number.</summary>
    public static double Steps(double unit, ReadOnlySpan<double> pairs)
    {
        // An antithetic pair needs the values in rising order.
        double listed = pairs[Find(unit, pairs, "DISC") + 1];
        return ValuesRise(pairs) || RunContext.Current?.Streams.Pairing is null or Pairing.None ? listed : RisingStep(unit, pairs, listed);
    }

    /// <summary>Arena's CONT: the same, with straight lines between the points.</summary>
    public static double Lines(double unit, ReadOnlySpan<double> pairs)
    {
        int i = ValuesRise(pairs) ? Find(unit, pairs, "CONT") : throw Fault("CONT takes pairs of a cumulative probability and a value. The values must not fall.");
        return i == 0 ? pairs[1] : pairs[i - 1] + ((pairs[i + 1] - pairs[i - 1]) * (unit - pairs[i - 2]) / (pairs[i] - pairs[i - 2]));
    }

    /// <summary>Arena's JOHN of gamma, delta, lambda and xi: bounded if delta is positive, unbounded if it is negative.</summary>
    public static double Johnson(double normal, ReadOnlySpan<double> shape)
    {
        (double gamma, double delta, double lambda, double xi) = (shape[0], shape[1], shape[2], shape[3]);
        double y = Math.Abs(delta) > 0 && lambda > 0 ? (normal - gamma) / Math.Abs(delta) : throw Fault("JOHN: delta must not be 0, and lambda must be positive.");
        return xi + (lambda * (delta > 0 ? 1 / (1 + Math.Exp(-y)) : Math.Sinh(y)));
    }

    internal static SiteException Fault(string message) => new(message, SiteTable.Unknown);

    private static SiteException NotWhole(double value) => Fault(Invariant($"{value} is used as an index, a loop's bound or a count, so it must be a whole number of at most nine digits."));

    private static double Fold(ReadOnlySpan<double> values, Func<double, double, double> pick)
    {
        double best = values[0];
        foreach (double value in values)
        {
            best = pick(best, value);
        }

        return best;
    }

    private static int Find(double unit, ReadOnlySpan<double> pairs, string name)
    {
        int found = pairs.Length - 2;
        bool rises = Math.Abs(pairs[found] - 1) < 1e-9 && pairs[0] >= 0;
        for (int i = found - 2; i >= 0; i -= 2)
        {
            rises &= pairs[i] <= pairs[i + 2];
            found = unit < pairs[i] ? i : found;
        }

        return rises ? found : throw Fault($"{name} takes pairs of a cumulative probability and a value. The probabilities must rise to 1.");
    }
}
