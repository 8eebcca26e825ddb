using System.Collections;
using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>A facility whose items are in order and can be searched. Indices count from 0, and -1 stands for none.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a facility first.")]
public abstract class ItemFacility<T> : QueueingFacility, IReadOnlyList<T>
{
    private protected ItemFacility()
    {
    }

    /// <summary>The number of items.</summary>
    public abstract int Count { get; }

    /// <summary>An item.</summary>
    public T this[int index] => ItemAt(Checked(index, 1));

    /// <summary>The first item that meets a condition.</summary>
    public int FindIndex(Func<T, bool> condition) => Find(condition, 0, 1);

    /// <summary>The last item that meets a condition.</summary>
    public int FindLastIndex(Func<T, bool> condition) => Find(condition, Count - 1, -1);

    /// <summary>The first item with the least value.</summary>
    public int IndexOfMin(Func<T, double> value) => Extreme(value, 1);

    /// <summary>The first item with the greatest value.</summary>
    public int IndexOfMax(Func<T, double> value) => Extreme(value, -1);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
        {
            yield return ItemAt(i);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected abstract T ItemAt(int index);

    private protected int Checked(int index, int count) => index >= 0 && count >= 0 && (long)index + count <= Count ? index
        : throw CompilerServices.Cells.Fault(Invariant($"{this} has {Count}, so it has not {count} from index {index} on."));

    private int Find(Func<T, bool> condition, int index, int step)
    {
        while (index >= 0 && index < Count && !condition(ItemAt(index)))
        {
            index += step;
        }

        return index < Count ? index : -1;
    }

    private int Extreme(Func<T, double> value, int sign)
    {
        (int best, double least) = (-1, 0);
        for (int i = 0; i < Count; i++)
        {
            double next = sign * value(ItemAt(i));
            (best, least) = best < 0 || next < least ? (i, next) : (best, least);
        }

        return best;
    }
}
