using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// One accumulator per element of an array of any rank, in row order. The array may be replaced by
/// one of another shape; an element counts as zero while it does not exist.
/// </summary>
/// <param name="create">Makes an accumulator that observes from a time.</param>
/// <param name="holdZero">Tells an accumulator that its element has not existed up to a time, and closes it there.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ArrayAverages<TCell>(Func<double, TCell> create, Func<TCell, double, TCell> holdZero)
{
    /// <summary>The accumulators of the array last given to <see cref="Fit"/>.</summary>
    public TCell[] Cells = [];

    /// <summary>The length of that array's last dimension.</summary>
    public int Columns;

    // Elements that existed once, by their indices.
    private readonly Dictionary<int[], TCell> absent = new(IndexComparer.Instance);
    private int[] shape = [];
    private double start;
    private double caughtUp;
    private double caughtUpBefore;

    /// <summary>Notes that every element is about to be observed, and tells whether time has passed since that last happened.</summary>
    public bool CatchUp(double now)
    {
        (caughtUpBefore, caughtUp) = (caughtUp, now);
        return now > caughtUpBefore;
    }

    /// <summary>Follows a computed array, whose new shape is seen only after it has held for a while.</summary>
    public void FitSinceLastCatchUp(Array? array) => Fit(array, caughtUpBefore);

    /// <summary>Follows the array's shape. Every accumulator must be up to date if the shape has changed.</summary>
    public void Fit(Array? array, double now)
    {
        if (HasShapeOf(array))
        {
            return;
        }

        for (int i = 0; i < Cells.Length; i++)
        {
            absent[IndicesOf(i)] = Cells[i];
        }

        shape = array is null ? [] : [.. Enumerable.Range(0, array.Rank).Select(array.GetLength)];
        Columns = shape.LastOrDefault();
        Cells = new TCell[array?.Length ?? 0];
        for (int i = 0; i < Cells.Length; i++)
        {
            Cells[i] = holdZero(absent.Count > 0 && absent.Remove(IndicesOf(i), out TCell? old) ? old : create(start), now);
        }
    }

    /// <summary>Forgets all that was observed.</summary>
    public void Restart(double now)
    {
        start = caughtUp = now;
        absent.Clear();
        for (int i = 0; i < Cells.Length; i++)
        {
            Cells[i] = create(now);
        }
    }

    /// <summary>Every element that has existed, in row order. <see cref="Cells"/> must be closed already.</summary>
    public IEnumerable<(Subscript At, TCell Cell)> Closed(double now)
    {
        IEnumerable<(int[] Indices, TCell Cell)> all = Cells.Select((cell, i) => (IndicesOf(i), cell));
        if (absent.Count > 0)
        {
            all = all.Concat(absent.Select(pair => (pair.Key, holdZero(pair.Value, now)))).OrderBy(pair => pair.Item1, IndexComparer.Instance);
        }

        return all.Select(pair => (Subscripts.Of(pair.Indices), pair.Cell));
    }

    private bool HasShapeOf(Array? array)
    {
        for (int dimension = 0; dimension < shape.Length; dimension++)
        {
            if (array?.GetLength(dimension) != shape[dimension])
            {
                return false;
            }
        }

        return shape.Length > 0 || array is null;
    }

    private int[] IndicesOf(int position) => Subscripts.IndicesOf(position, shape);

    private sealed class IndexComparer : IEqualityComparer<int[]>, IComparer<int[]>
    {
        public static readonly IndexComparer Instance = new();

        public int Compare(int[]? x, int[]? y) => x.AsSpan().SequenceCompareTo(y);

        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] indices) => indices.Aggregate(0, HashCode.Combine);
    }
}
