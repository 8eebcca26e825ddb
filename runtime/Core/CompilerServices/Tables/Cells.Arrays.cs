using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <inheritdoc cref="Get(double[], int, string)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Get(double[,,] array, int i, int j, int k, [CallerArgumentExpression(nameof(array))] string name = "") => array[At(array, i, j, k, out _, out _, name), j, k];

    /// <summary>Whether an element exists.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has<T>(T[] array, int i) => (uint)i < (uint)array.Length && Exists(array[i]);

    /// <inheritdoc cref="Has{T}(T[], int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has<T>(T[,] array, int i, int j) => (uint)i < (uint)array.GetLength(0) && (uint)j < (uint)array.GetLength(1) && Exists(array[i, j]);

    /// <inheritdoc cref="Has{T}(T[], int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has<T>(T[,,] array, int i, int j, int k) =>
        (uint)i < (uint)array.GetLength(0) && (uint)j < (uint)array.GetLength(1) && (uint)k < (uint)array.GetLength(2) && Exists(array[i, j, k]);

    /// <summary>The least index that an element has in one dimension, or 0 if there is no element.</summary>
    public static int First(Array array, int dimension) => IndicesIn(array, dimension).DefaultIfEmpty(0).Min();

    /// <summary>The greatest such index, or -1.</summary>
    public static int Last(Array array, int dimension) => IndicesIn(array, dimension).DefaultIfEmpty(-1).Max();

    /// <summary>Gives back the index of an element that must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<T>(T[] array, int i, [CallerArgumentExpression(nameof(array))] string name = "") =>
        Has(array, i) ? i : throw Missing(array, name, i);

    /// <summary>Gives back the row and the column of an element that must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<T>(T[,] array, int i, int j, out int column, [CallerArgumentExpression(nameof(array))] string name = "")
    {
        column = j;
        return Has(array, i, j) ? i : throw Missing(name, i, j);
    }

    /// <summary>Gives back the three indices of an element that must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<T>(T[,,] array, int i, int j, int k, out int column, out int layer, [CallerArgumentExpression(nameof(array))] string name = "")
    {
        (column, layer) = (j, k);
        return Has(array, i, j, k) ? i : throw Missing(name, i, j, k);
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

    /// <inheritdoc cref="With{T}(T[], int, T)"/>
    public static T[,,] With<T>(T[,,] array, int i, int j, int k, T value)
    {
        (int rows, int columns, int layers) = (array.GetLength(0), array.GetLength(1), array.GetLength(2));
        if ((uint)i >= (uint)rows || (uint)j >= (uint)columns || (uint)k >= (uint)layers)
        {
            long height = Math.Max(rows, i + 1L);
            int depth = Grown(layers, k, height * Math.Max(columns, j + 1L));
            int width = Grown(columns, j, height * depth);
            var larger = new T[Grown(rows, i, (long)width * depth), width, depth];
            for (int cell = 0; cell < larger.Length; cell++)
            {
                (int row, int column, int layer) = (cell / depth / width, cell / depth % width, cell % depth);
                larger[row, column, layer] = row < rows && column < columns && layer < layers ? array[row, column, layer] : Absent<T>();
            }

            array = larger;
        }

        array[i, j, k] = value;
        return array;
    }

    /// <summary>Takes data in which NaN stands for the elements that do not exist.</summary>
    public static double[] From(double[] data) => Array.ConvertAll(data, value => double.IsNaN(value) ? Unset : value);

    /// <inheritdoc cref="From(double[])"/>
    public static double[,] From(double[,] data) => (double[,])Marked(data);

    /// <inheritdoc cref="From(double[])"/>
    public static double[,,] From(double[,,] data) => (double[,,])Marked(data);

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

    // In row order.
    private static Span<double> NumbersIn(Array array) => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, double>(ref MemoryMarshal.GetArrayDataReference(array)), array.Length);

    private static Array Marked(Array data)
    {
        foreach (ref double value in NumbersIn(data))
        {
            value = double.IsNaN(value) ? Unset : value;
        }

        return data;
    }

    private static IEnumerable<int> IndicesIn(Array array, int dimension)
    {
        int stride = Enumerable.Range(dimension + 1, array.Rank - dimension - 1).Aggregate(1, (size, inner) => size * array.GetLength(inner));
        IEnumerable<bool> exists = (array is double[] or double[,] or double[,,])
            ? Enumerable.Range(0, array.Length).Select(cell => Exists(NumbersIn(array)[cell]))
            : array.Cast<object?>().Select(Exists);
        return exists.Select((isThere, cell) => isThere ? cell : -1).Where(cell => cell >= 0).Select(cell => cell / stride % array.GetLength(dimension));
    }

    // Half as much again, so that filling an array one by one takes time in proportion to its size.
    private static int Grown(int length, int index, long others) =>
        index < 0 ? throw Fault(Invariant($"The index {index} is negative."))
        : index < length ? length
        : (index + 1d) * Math.Max(1, others) > MostElements ? throw Fault(Invariant($"With the index {index} an array would have more than ten million elements."))
        : (int)Math.Min(Math.Max(index + 1, length + (length / 2)), Math.Max(index + 1, MostElements / Math.Max(1, others)));

    private static SiteException Missing<T>(T[] array, string name, int i)
    {
        (int first, int last) = (Array.FindIndex(array, Exists), Array.FindLastIndex(array, Exists));
        return Fault(Invariant($"{name}[{i}] does not exist. ") + (first < 0 ? "No element has been set." : Invariant($"The elements that were set lie from {first} to {last}.")));
    }

    private static SiteException Missing(string name, int i, int j) => Missing(Invariant($"{name}[{i},{j}]"));

    private static SiteException Missing(string name, int i, int j, int k) => Missing(Invariant($"{name}[{i},{j},{k}]"));

    private static SiteException Missing(string element) => Fault($"{element} does not exist. An array has only the elements that were set.");
}
