using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The next events, in order. One that comes last, as with constant delays, or first, as with zero delays, is added in one step.</summary>
internal struct SortedRun()
{
    /// <summary>The most entries that an insertion may move.</summary>
    public const int Short = 32;

    private const int AmpleRoom = 128;

    private static readonly PendingEvent[] Empty = [new(double.PositiveInfinity, 0, 0, 0)];

    // The entry at the tail has an infinite time, so that the first time needs no test for an empty run.
    private PendingEvent[] entries = Empty;
    private int head;
    private int tail;

    public readonly int Count => tail - head;

    public readonly bool IsEmpty => head == tail;

    public readonly ref PendingEvent First => ref At(head);

    public readonly Span<PendingEvent> Entries => entries.AsSpan(head, Count);

    /// <summary>The entry is valid until the next addition, and the one after it in memory is the new first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PendingEvent RemoveFirst() => ref At(head++);

    /// <summary>False if the entry belongs too far from the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryInsert(double time, long order, int kind, int record)
    {
        if (tail + 1 == entries.Length)
        {
            MakeRoom(1);
        }

        ref PendingEvent first = ref First;
        ref PendingEvent hole = ref At(tail);
        if (Count >= Short && !Unsafe.Subtract(ref hole, Short).Precedes(time, order))
        {
            return false;
        }

        tail++;
        Unsafe.Add(ref hole, 1).Time = double.PositiveInfinity;
        while (Unsafe.IsAddressGreaterThan(ref hole, ref first) && !Unsafe.Subtract(ref hole, 1).Precedes(time, order))
        {
            hole.CopyFrom(Unsafe.Subtract(ref hole, 1));
            hole = ref Unsafe.Subtract(ref hole, 1);
        }

        hole.Set(time, order, kind, record);
        return true;
    }

    /// <summary>Adds an entry by moving the earlier ones into the room that removals have left. False if there is none, or they are many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryInsertNearFront(double time, long order, int kind, int record)
    {
        if (head == 0 || (Count >= Short && At(head + Short - 1).Precedes(time, order)))
        {
            return false;
        }

        ref PendingEvent hole = ref At(--head);
        ref PendingEvent last = ref At(tail - 1);
        while (Unsafe.IsAddressLessThan(ref hole, ref last) && Unsafe.Add(ref hole, 1).Precedes(time, order))
        {
            hole.CopyFrom(Unsafe.Add(ref hole, 1));
            hole = ref Unsafe.Add(ref hole, 1);
        }

        hole.Set(time, order, kind, record);
        return true;
    }

    public void AddFirst(in PendingEvent entry)
    {
        if (head == 0)
        {
            MakeRoom(0);
        }

        At(--head) = entry;
    }

    /// <summary>Empties the run and gives places to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PendingEvent> Reset(int count)
    {
        head = tail = 0;
        if (count + 2 > entries.Length)
        {
            MakeRoom(count);
        }

        (head, tail) = (1, count + 1);
        At(tail).Time = double.PositiveInfinity;
        return entries.AsSpan(1, count);
    }

    /// <summary>Keeps the first places that <see cref="Reset"/> gave, and sorts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Sort(int count)
    {
        tail = head + count;
        At(tail).Time = double.PositiveInfinity;
        Span<PendingEvent> events = Entries;
        for (int i = 1; i < events.Length; i++)
        {
            PendingEvent next = events[i];
            int hole = i;
            for (; hole > 0 && !events[hole - 1].Precedes(next.Time, next.Order); hole--)
            {
                if (i - hole == Short)
                {
                    events[hole] = next;
                    events.Sort(static (first, second) => first.Precedes(second) ? -1 : second.Precedes(first) ? 1 : 0);
                    return;
                }

                events[hole].CopyFrom(events[hole - 1]);
            }

            events[hole].CopyFrom(next);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref PendingEvent At(int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(entries), (uint)index);

    // Leaves one place free at each end. A short run's array grows with use, so that it seldom moves back.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int more)
    {
        int needed = Count + more + 2;
        PendingEvent[] target = needed + (needed / 8) + AmpleRoom <= entries.Length ? entries
            : new PendingEvent[needed + (needed / 4) + Math.Min(2 * entries.Length, 2 * AmpleRoom)];
        Entries.CopyTo(target.AsSpan(1));
        (entries, tail, head) = (target, Count + 1, 1);
        At(tail).Time = double.PositiveInfinity;
    }
}
