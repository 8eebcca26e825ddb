using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The general event list. A cancelled event stays in it until it comes first, or until the
/// cancelled outnumber the rest.
/// </summary>
internal struct EventList()
{
    private const int FewCancelled = 32;

    private EventHeap heap;
    private CancellableEvents?[] cancellable = [];
    private int cancelled;

    /// <summary>The time of the first entry, cancelled or not, or infinity.</summary>
    public double NextTime { get; private set; } = double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in PendingEvent entry)
    {
        heap.Add(entry);
        if (entry.Time < NextTime)
        {
            NextTime = entry.Time;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PendingEvent RemoveFirst()
    {
        PendingEvent first = heap.RemoveFirst();
        NextTime = heap.NextTime;
        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool DropFirstIfCancelled()
    {
        if (cancelled == 0 || !IsCancelled(cancellable, heap.First))
        {
            return false;
        }

        cancelled--;
        RemoveFirst();
        return true;
    }

    /// <summary>Says where to ask whether an entry of one kind still stands.</summary>
    public void Watch(int kind, CancellableEvents events)
    {
        if (kind >= cancellable.Length)
        {
            Array.Resize(ref cancellable, Math.Max(kind + 1, cancellable.Length * 2));
        }

        cancellable[kind] = events;
    }

    public void NoteCancelled()
    {
        if (++cancelled > FewCancelled && cancelled > heap.Count / 2)
        {
            heap.RemoveWhere(cancellable, IsCancelled);
            cancelled = 0;
            NextTime = heap.NextTime;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCancelled(CancellableEvents?[] cancellable, PendingEvent entry) =>
        (uint)entry.Kind < (uint)cancellable.Length && cancellable[entry.Kind] is { } events && !events.IsPending(entry);
}
