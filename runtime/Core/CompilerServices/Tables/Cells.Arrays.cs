using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

// A table's array has only the elements that were set. The others hold a mark, or null, and are not reported.
public static partial class Cells
{
    private const long UnsetBits = 0x7FF8_0000_756E_7365;
    private const int MostElements = 10_000_000;

    /// <summary>The mark of an element that does not exist: a NaN that no arithmetic makes.</summary>
    public static double Unset => BitConverter.Int64BitsToDouble(UnsetBits);

    /// <summary>Reads an element that must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Get(double[] array, int i, [CallerArgumentExpression(nameof(array))] string name = "") => array[At(array, i, name)];

    /// <inheritdoc cref="Get(double[], int, string)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Get(double[,] array, int i, int j, [CallerArgumentExpression(nameof(array))] string name = "") => array[At(array, i, j, out _, name), j];

    /// <summary>Gives back the index of an element that must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<T>(T[] array, int i, [CallerArgumentExpression(nameof(array))] string name = "") =>
        (uint)i < (uint)array.Length && Exists(array[i]) ? i : throw Missing(array, name, i);

    /// <summary>Gives back the row and the column of an element that must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<T>(T[,] array, int i, int j, out int column, [CallerArgumentExpression(nameof(array))] string name = "")
    {
        column = j;
        return (uint)i < (uint)array.GetLength(0) && (uint)j < (uint)array.GetLength(1) && Exists(array[i, j]) ? i : throw Missing(name, i, j);
    }

    /// <summary>Sets an element, and gives the array, which is a new one if it had to grow.</summary>
    public static T[] With<T>(T[] array, int i, T value)
    {
        if ((uint)i >= (uint)array.Length)
        {
            int before = array.Length;
            Array.Resize(ref array, Grown(before, i, 1));
            array.AsSpan(before).Fill(Absent<T>());
        }

        array[i] = value;
        return array;
    }

    /// <inheritdoc cref="With{T}(T[], int, T)"/>
    public static T[,] With<T>(T[,] array, int i, int j, T value)
    {
        (int rows, int columns) = (array.GetLength(0), array.GetLength(1));
        if ((uint)i >= (uint)rows || (uint)j >= (uint)columns)
        {
            int width = Grown(columns, j, Math.Max(rows, i + 1));
            var larger = new T[Grown(rows, i, width), width];
            for (int cell = 0; cell < larger.Length; cell++)
            {
                (int row, int column) = Math.DivRem(cell, width);
                larger[row, column] = row < rows && column < columns ? array[row, column] : Absent<T>();
            }

            array = larger;
        }

        array[i, j] = value;
        return array;
    }

    /// <summary>Takes data in which NaN stands for the elements that do not exist.</summary>
    public static double[] From(double[] data) => Array.ConvertAll(data, value => double.IsNaN(value) ? Unset : value);

    /// <inheritdoc cref="From(double[])"/>
    public static double[,] From(double[,] data)
    {
        for (int cell = 0; cell < data.Length; cell++)
        {
            ref double value = ref data[cell / data.GetLength(1), cell % data.GetLength(1)];
            value = double.IsNaN(value) ? Unset : value;
        }

        return data;
    }

    /// <summary>The tally of an element, which is made when it is first needed.</summary>
    public static Tally TallyAt(ref Tally[] tallies, int i)
    {
        tallies = (uint)i < (uint)tallies.Length && tallies[i] is not null ? tallies : With(tallies, i, new Tally());
        return tallies[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsUnset(double value) => BitConverter.DoubleToInt64Bits(value) == UnsetBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Exists<T>(T element) => element is double number ? !IsUnset(number) : element is not null;

    private static T Absent<T>() => typeof(T) == typeof(double) ? (T)(object)Unset : default!;

    // Half as much again, so that filling an array one by one takes time in proportion to its size.
    private static int Grown(int length, int index, int others) =>
        index < 0 ? throw Fault(Invariant($"The index {index} is negative."))
        : index < length ? length
        : (index + 1L) * Math.Max(1, others) > MostElements ? throw Fault(Invariant($"With the index {index} an array would have more than ten million elements."))
        : (int)Math.Min(Math.Max(index + 1, length + (length / 2)), Math.Max(index + 1, MostElements / Math.Max(1, others)));

    private static SiteException Missing<T>(T[] array, string name, int i)
    {
        (int first, int last) = (Array.FindIndex(array, Exists), Array.FindLastIndex(array, Exists));
        return Fault(Invariant($"{name}[{i}] does not exist. ") + (first < 0 ? "No element has been set." : Invariant($"The elements that were set lie from {first} to {last}.")));
    }

    private static SiteException Missing(string name, int i, int j) => Fault(Invariant($"{name}[{i},{j}] does not exist. An array has only the elements that were set."));
}
