using System.ComponentModel;
using System.Globalization;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Names the elements of arrays and collections.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Subscripts
{
    /// <summary>The subscript of the element at a position in row order.</summary>
    public static Subscript At(Array array, int position) => array.Rank switch
    {
        1 => new Subscript(position),
        2 => new Subscript(position / array.GetLength(1), position % array.GetLength(1)),
        _ => Of(IndicesOf(position, [.. Enumerable.Range(0, array.Rank).Select(array.GetLength)])),
    };

    /// <summary>The subscript of a dictionary's entry.</summary>
    public static Subscript Key<TKey>(TKey key) => new(Convert.ToString(key, CultureInfo.InvariantCulture) ?? "");

    internal static Subscript Of(int[] indices) => indices switch
    {
        [int i] => new Subscript(i),
        [int i, int j] => new Subscript(i, j),
        _ => new Subscript(string.Join(',', indices)),
    };

    internal static int[] IndicesOf(int position, int[] shape)
    {
        int[] indices = new int[shape.Length];
        for (int dimension = shape.Length - 1; dimension >= 0; dimension--)
        {
            (position, indices[dimension]) = Math.DivRem(position, shape[dimension]);
        }

        return indices;
    }
}
