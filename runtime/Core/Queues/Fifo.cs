using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation;

/// <summary>A first-in, first-out queue.</summary>
/// <param name="report">Whether the results include its length and its waiting times.</param>
[SuppressMessage("Naming", "CA1710", Justification = "Fifo is the simulation term.")]
public sealed class Fifo<T>(bool report = false) : WaitingLine(report), IReadOnlyList<T>
{
    private const int FirstRoom = 32;

    // Rings whose length is a power of two. The head only counts up, and is masked at each use.
    private T[] items = [];
    private double[] entered = [];
    private int head;
    private int removals;

    internal T[] Ring => items;

    internal int Head { get => head; set => head = value; }

    // Differs after any change, at no cost to Enqueue and Dequeue.
    private (int, int, int) Version => (head, Count, removals);

    /// <summary>The item at a position; 0 is the next to leave.</summary>
    public T this[int index]
    {
        get
        {
            CheckIndex(index);
            return ItemAt(index);
        }
    }

    /// <summary>Adds an item at the back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(T item)
    {
        if (Count == items.Length)
        {
            Grow();
        }

        if (Monitor is not null)
        {
            NoteEnqueue();
        }

        EnqueueReserved(item);
    }

    /// <summary>Takes the item at the front.</summary>
    /// <exception cref="InvalidOperationException">The queue is empty.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dequeue()
    {
        if (Monitor is not null && Count != 0)
        {
            NoteDequeue();
        }

        return DequeueUnobserved();
    }

    /// <summary>Takes the item at the front, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryDequeue([MaybeNullWhen(false)] out T item)
    {
        bool any = Count != 0;
        item = any ? Dequeue() : default;
        return any;
    }

    /// <summary>The item at the front, which stays there.</summary>
    /// <exception cref="InvalidOperationException">The queue is empty.</exception>
    public T Peek() => Count != 0 ? ItemAt(0) : throw Empty(nameof(Peek));

    /// <summary>Reads the item at the front, if there is one.</summary>
    public bool TryPeek([MaybeNullWhen(false)] out T item)
    {
        item = Count != 0 ? ItemAt(0) : default;
        return Count != 0;
    }

    /// <summary>Whether an equal item is waiting.</summary>
    public bool Contains(T item) => IndexOf(item) >= 0;

    /// <summary>Removes the first equal item, if there is one. Its wait is not reported.</summary>
    public bool Remove(T item)
    {
        int index = IndexOf(item);
        if (index >= 0)
        {
            RemoveAt(index);
        }

        return index >= 0;
    }

    /// <summary>Removes the item at a position. Its wait is not reported.</summary>
    public void RemoveAt(int index)
    {
        CheckIndex(index);
        Monitor?.BeforeChange(Count);

        // The gap is closed from the nearer end.
        bool fromFront = index < Count / 2;
        (int end, int step) = fromFront ? (0, -1) : (Count - 1, 1);
        for (int i = index; i != end; i += step)
        {
            ItemAt(i) = ItemAt(i + step);
            if (Monitor is not null)
            {
                EnteredAt(i) = EnteredAt(i + step);
            }
        }

        Vacate(end);
        head += fromFront ? 1 : 0;
        Count--;
        removals++;
    }

    /// <summary>Removes every item. Their waits are not reported.</summary>
    public void Clear()
    {
        Monitor?.BeforeChange(Count);
        for (int i = 0; RuntimeHelpers.IsReferenceOrContainsReferences<T>() && i < Count; i++)
        {
            Vacate(i);
        }

        head += Count;
        Count = 0;
    }

    /// <summary>Goes through the items from front to back.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // The room grows with the traffic, so that a short run does not pay for a large ring.
    internal int Reserve(int wanted)
    {
        if (Monitor is not null)
        {
            return 0;
        }

        while (items.Length - Count < Math.Min(wanted, FirstRoom + (int)((uint)head / 8)))
        {
            items = Resized(items, Math.Max(2 * FirstRoom, checked(items.Length * 2)));
        }

        return Math.Min(wanted, items.Length - Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void EnqueueReserved(T item)
    {
        int count = Count;
        ItemAt(count) = item;
        Count = count + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T DequeueUnobserved()
    {
        int count = Count;
        if (count == 0)
        {
            throw Empty(nameof(Dequeue));
        }

        T item = Vacate(0);
        head++;
        Count = count - 1;
        return item;
    }

    // The mask keeps the index inside the ring, which is not empty whenever this is called.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ItemAt(int index)
    {
        T[] ring = items;
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(ring), (uint)((head + index) & (ring.Length - 1)));
    }

    private ref double EnteredAt(int index) => ref entered[(head + index) & (entered.Length - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Vacate(int index) => Vacate(ref ItemAt(index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Vacate(ref T place)
    {
        T item = place;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            place = default!;
        }

        return item;
    }

    private int IndexOf(T item)
    {
        for (int i = 0; i < Count; i++)
        {
            if (EqualityComparer<T>.Default.Equals(ItemAt(i), item))
            {
                return i;
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NoteEnqueue() => EnteredAt(Count) = Monitor!.BeforeChange(Count);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NoteDequeue() => Monitor!.BeforeDequeue(Count, EnteredAt(0));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        items = Resized(items, Math.Max(8, checked(items.Length * 2)));
        entered = Monitor is null ? entered : Resized(entered, items.Length);
    }

    private TItem[] Resized<TItem>(TItem[] ring, int length)
    {
        var larger = new TItem[length];
        for (int i = 0; i < ring.Length; i++)
        {
            larger[(head + i) & (larger.Length - 1)] = ring[(head + i) & (ring.Length - 1)];
        }

        return larger;
    }

    /// <summary>Goes through a queue without allocating. The queue must not change meanwhile.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly Fifo<T> queue;
        private readonly (int, int, int) version;
        private int index = -1;

        internal Enumerator(Fifo<T> queue) => (this.queue, version) = (queue, queue.Version);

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
}
