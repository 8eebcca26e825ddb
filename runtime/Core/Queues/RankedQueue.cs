using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A queue that serves the lowest rank first, and equal ranks in order of arrival.</summary>
/// <param name="report">Whether the results include its length and its waiting times.</param>
[SuppressMessage("Naming", "CA1711", Justification = "It is a queue.")]
public sealed class RankedQueue<T>(bool report = false) : WaitingLine(report), IReadOnlyList<T>
{
    // A binary heap. A sorted array is a heap too, so reading by position sorts it in place.
    private Entry[] heap = [];
    private bool sorted;
    private long arrivals;

    private (long, int) Version => (arrivals, Count);

    /// <summary>The item at a position in service order. The first such read after a change sorts the queue.</summary>
    public T this[int index]
    {
        get
        {
            CheckIndex(index);
            SortToReach(index);
            return heap[index].Item;
        }
    }

    /// <summary>Adds an item behind all those of a lower or equal rank.</summary>
    /// <exception cref="ArgumentException">The rank is NaN.</exception>
    public void Enqueue(T item, double rank)
    {
        if (double.IsNaN(rank))
        {
            throw new ArgumentException("Enqueue(item, NaN): the rank is not a number.");
        }

        if (Count == heap.Length)
        {
            Array.Resize(ref heap, Math.Max(4, checked(Count * 2)));
        }

        double now = Monitor?.BeforeChange(Count) ?? 0;
        Rise(Count++, new Entry(rank, arrivals++, now, item));
        sorted = false;
    }

    /// <summary>Takes the item that is next in service order.</summary>
    /// <exception cref="InvalidOperationException">The queue is empty.</exception>
    public T Dequeue()
    {
        if (Count == 0)
        {
            throw Empty(nameof(Dequeue));
        }

        T item = heap[0].Item;
        Monitor?.BeforeDequeue(Count, heap[0].Entered);
        Delete(0);
        return item;
    }

    /// <summary>Takes the next item, if there is one.</summary>
    public bool TryDequeue([MaybeNullWhen(false)] out T item)
    {
        bool any = Count != 0;
        item = any ? Dequeue() : default;
        return any;
    }

    /// <summary>The next item, which stays in the queue.</summary>
    /// <exception cref="InvalidOperationException">The queue is empty.</exception>
    public T Peek() => Count != 0 ? heap[0].Item : throw Empty(nameof(Peek));

    /// <summary>Reads the next item, if there is one.</summary>
    public bool TryPeek([MaybeNullWhen(false)] out T item)
    {
        item = Count != 0 ? heap[0].Item : default;
        return Count != 0;
    }

    /// <summary>Whether an equal item is waiting.</summary>
    public bool Contains(T item) => Find(item) >= 0;

    /// <summary>Removes the equal item that would be served first, if there is one. Its wait is not reported.</summary>
    public bool Remove(T item)
    {
        int place = Find(item);
        if (place >= 0)
        {
            Monitor?.BeforeChange(Count);
            Delete(place);
        }

        return place >= 0;
    }

    /// <summary>Removes the item at a position in service order. Its wait is not reported.</summary>
    public void RemoveAt(int index)
    {
        CheckIndex(index);
        SortToReach(index);
        Monitor?.BeforeChange(Count);
        if (!sorted)
        {
            Delete(index);
            return;
        }

        // Shifting keeps the order, so a loop that removes as it goes sorts only once.
        Array.Copy(heap, index + 1, heap, index, --Count - index);
        heap[Count] = default;
    }

    /// <summary>Removes every item. Their waits are not reported.</summary>
    public void Clear()
    {
        Monitor?.BeforeChange(Count);
        Array.Clear(heap, 0, Count);
        Count = 0;
    }

    /// <summary>Goes through the items in service order.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void SortToReach(int index)
    {
        if (index > 0 && !sorted)
        {
            heap.AsSpan(0, Count).Sort(static (a, b) => a.Precedes(b) ? -1 : b.Precedes(a) ? 1 : 0);
            sorted = true;
        }
    }

    private int Find(T item)
    {
        int found = -1;
        for (int i = 0; i < Count; i++)
        {
            if (EqualityComparer<T>.Default.Equals(heap[i].Item, item) && (found < 0 || heap[i].Precedes(heap[found])))
            {
                found = i;
            }
        }

        return found;
    }

    // The hole sinks to a leaf and the last entry rises from there: one comparison a level.
    private void Delete(int hole)
    {
        Entry[] entries = heap;
        int last = --Count;
        for (int child = (2 * hole) + 1; child < last; child = (2 * hole) + 1)
        {
            if (child + 1 < last && entries[child + 1].Precedes(entries[child]))
            {
                child++;
            }

            entries[hole] = entries[child];
            hole = child;
        }

        Rise(hole, entries[last]);
        entries[last] = default;
        sorted = false;
    }

    private void Rise(int hole, Entry entry)
    {
        Entry[] entries = heap;
        while (hole > 0 && entry.Precedes(entries[(hole - 1) / 2]))
        {
            entries[hole] = entries[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }

        entries[hole] = entry;
    }

    /// <summary>Goes through a queue without allocating. The queue must not change meanwhile.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly RankedQueue<T> queue;
        private readonly (long, int) version;
        private int index = -1;

        internal Enumerator(RankedQueue<T> queue) => (this.queue, version) = (queue, queue.Version);

        /// <inheritdoc/>
        public readonly T Current => queue[index];

        readonly object? IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => version == queue.Version ? ++index < queue.Count : throw ChangedInLoop();

        void IEnumerator.Reset() => index = -1;

        readonly void IDisposable.Dispose()
        {
        }
    }

    private readonly record struct Entry(double Rank, long Arrival, double Entered, T Item)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Precedes(in Entry other) => Rank < other.Rank || (Rank == other.Rank && Arrival < other.Arrival);
    }
}
