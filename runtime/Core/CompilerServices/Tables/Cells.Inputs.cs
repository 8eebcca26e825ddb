using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

// Between a table's arrays and the lists, matrices and laws of random inputs.
public static partial class Cells
{
    /// <summary>The elements from the first to the last, which must all exist.</summary>
    public static ReadOnlySpan<double> Elements(double[] array, [CallerArgumentExpression(nameof(array))] string name = "")
    {
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(array);
        (int first, int end) = (Math.Max(0, bits.IndexOfAnyExcept(UnsetBits)), bits.LastIndexOfAnyExcept(UnsetBits) + 1);
        return bits[first..end].IndexOf(UnsetBits) is >= 0 and int gap ? throw Missing(array, name, first + gap) : array.AsSpan(first..end);
    }

    /// <summary>The same for two indices.</summary>
    public static double[][] Rows(double[,] array, [CallerArgumentExpression(nameof(array))] string name = "")
    {
        int[] Indices(int dimension) => [.. Enumerable.Range(First(array, dimension), Last(array, dimension) - First(array, dimension) + 1)];
        int[] columns = Indices(1);
        return [.. Indices(0).Select(i => Array.ConvertAll(columns, j => Get(array, i, j, name)))];
    }

    /// <summary>The column that a uniform number picks by a row's probabilities. A missing element is 0.</summary>
    public static double NextState(double unit, double[,] transitions, int state, [CallerArgumentExpression(nameof(transitions))] string name = "")
    {
        (double sum, int chosen) = (0, -1);
        for (int next = 0; next < transitions.GetLength(1); next++)
        {
            double probability = Has(transitions, state, next) ? transitions[state, next] : 0;
            chosen = probability > 0 && sum <= unit ? next : chosen;
            sum += probability >= 0 ? probability : throw Fault(Invariant($"Markov: {name}[{state}, {next}] is {probability}, which is not a probability."));
        }

        return Math.Abs(sum - 1) <= 1e-6 ? chosen : throw Fault(Invariant($"Markov: the sum of row {state} of {name} is {sum}, but it must be 1."));
    }

    /// <summary>Arena's DISC as a law.</summary>
    public static Distribution StepLaw(ReadOnlySpan<double> pairs)
    {
        double[] all = pairs.ToArray();
        int[] starts = [.. Enumerable.Range(0, all.Length / 2).Select(i => 2 * i)];
        _ = Find(0, pairs, "DISC");
        return Distribution.Discrete([.. starts.Select(i => all[i + 1])], [.. starts.Select(i => all[i] - (i == 0 ? 0 : all[i - 2]))]);
    }

    /// <summary>Whether the sign of a TES process makes it alternate.</summary>
    public static bool Alternates(double sign) => Math.Abs(sign) == 1 ? sign < 0 : throw Fault(Invariant($"TES: the sign is {sign}, but it must be 1 or -1."));

    /// <summary>A timetable of rates, with a duration for each or one for all.</summary>
    public static Timetable RateSteps(ReadOnlySpan<double> rates, ReadOnlySpan<double> durations) =>
        durations.Length == 1 ? new Timetable(durations[0], rates.ToArray())
        : durations.Length == rates.Length ? new Timetable([.. rates.ToArray().Zip(durations.ToArray())])
        : throw Fault(Invariant($"NSPP has {rates.Length} rates and {durations.Length} durations. Give one duration for each rate, or one for all."));

    private static bool ValuesRise(ReadOnlySpan<double> pairs)
    {
        bool rise = true;
        for (int i = 3; i < pairs.Length; i += 2)
        {
            rise &= pairs[i - 2] <= pairs[i];
        }

        return rise;
    }

    // The least value that has more than this probability at or below it.
    private static double RisingStep(double unit, ReadOnlySpan<double> pairs, double otherwise)
    {
        double chosen = double.NaN;
        for (int i = 1; i < pairs.Length; i += 2)
        {
            double below = 0;
            for (int j = 1; j < pairs.Length; j += 2)
            {
                below += pairs[j] <= pairs[i] ? pairs[j - 1] - (j == 1 ? 0 : pairs[j - 3]) : 0;
            }

            chosen = unit < below ? double.MinNumber(chosen, pairs[i]) : chosen;
        }

        return double.IsNaN(chosen) ? otherwise : chosen;
    }
}
