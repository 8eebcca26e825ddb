using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The next events, in order. One that comes last, as with zero or constant delays, is added in one step.</summary>
internal struct SortedRun()
{
    /// <summary>The most entries that an insertion may move.</summary>
    public const int Short = 32;

    private PendingEvent[] entries = [];
    private int head;
    private int tail;

    public readonly int Count => tail - head;

    public readonly bool IsEmpty => head == tail;

    public readonly ref PendingEvent First => ref At(head);

    public readonly Span<PendingEvent> Entries => entries.AsSpan(head, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RemoveFirst() => head++;

    /// <summary>False if the entry belongs too far from the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryInsert(double time, long order, int kind, int record)
    {
        if (Count >= Short && !At(tail - Short).Precedes(time, order))
        {
            return false;
        }

        if (tail == entries.Length)
        {
            MakeRoom(1);
        }

        ref PendingEvent hole = ref At(tail++);
        ref PendingEvent first = ref First;
        while (Unsafe.IsAddressGreaterThan(ref hole, ref first) && !Unsafe.Subtract(ref hole, 1).Precedes(time, order))
        {
            hole = Unsafe.Subtract(ref hole, 1);
            hole = ref Unsafe.Subtract(ref hole, 1);
        }

        hole = new PendingEvent(time, order, kind, record);
        return true;
    }

    /// <summary>Empties the run and gives places to fill, which must then be sorted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PendingEvent> Reset(int count)
    {
        head = tail = 0;
        if (count > entries.Length)
        {
            MakeRoom(count);
        }

        return entries.AsSpan(0, tail = count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sort(Span<PendingEvent> events)
    {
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

                events[hole] = events[hole - 1];
            }

            events[hole] = next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref PendingEvent At(int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(entries), (uint)index);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int more)
    {
        int needed = Count + more;
        PendingEvent[] target = needed + (needed / 8) < entries.Length ? entries : new PendingEvent[needed + (needed / 4) + (entries.Length == 0 ? 3 : Short)];
        Entries.CopyTo(target);
        (entries, tail, head) = (target, Count, 0);
    }
}
