using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The general event list. While few events are pending they are one sorted run. With more, the run
/// holds only the next few, and the rest wait in a ladder. A cancelled event stays until it comes
/// first, or until the cancelled outnumber the rest.
/// </summary>
internal struct EventList()
{
    private const int FewCancelled = 32;
    private const int FewPending = 8;

    private SortedRun run = new();
    private RadixLadder? ladder;

    // The greatest key that belongs in the run.
    private ulong limit = ulong.MaxValue;

    // Events that belong in a long run but not near its end. Too many of them mean that the limit is wrong.
    private EventHeap strays;
    private int straysSinceRebuild;

    private CancellableEvents?[] cancellable = [];
    private int cancelled;

    /// <summary>The time of the first entry, cancelled or not, or infinity.</summary>
    public double NextTime { get; private set; } = double.PositiveInfinity;

    private readonly int Count => run.Count + strays.Count + (ladder?.Count ?? 0);

    private readonly bool StrayIsFirst => strays.Count > 0 && (run.IsEmpty || strays.First.Precedes(run.First));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double time, long order, int kind, int record)
    {
        if (RadixLadder.KeyOf(time) > limit)
        {
            ladder!.Add(new PendingEvent(time, order, kind, record));
        }
        else if (run.TryInsert(time, order, kind, record))
        {
            NextTime = Slot.Earlier(time, NextTime);
        }
        else
        {
            AddStray(new PendingEvent(time, order, kind, record));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PendingEvent RemoveFirst()
    {
        if (strays.Count > 0)
        {
            return RemoveFirstOfBoth();
        }

        PendingEvent first = run.First;
        run.RemoveFirst();
        if (run.IsEmpty)
        {
            Refill();
        }
        else
        {
            NextTime = run.First.Time;
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool DropFirstIfCancelled()
    {
        if (cancelled == 0 || !IsCancelled(cancellable, StrayIsFirst ? strays.First : run.First))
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
        if (++cancelled > FewCancelled && cancelled > Count / 2)
        {
            Rebuild();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsCancelled(CancellableEvents?[] cancellable, in PendingEvent entry) =>
        (uint)entry.Kind < (uint)cancellable.Length && cancellable[entry.Kind] is { } events && !events.IsPending(entry);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddStray(PendingEvent entry)
    {
        strays.Add(entry);
        NextTime = Math.Min(entry.Time, NextTime);
        if (++straysSinceRebuild > Count / 16)
        {
            Rebuild();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PendingEvent RemoveFirstOfBoth()
    {
        PendingEvent first;
        if (StrayIsFirst)
        {
            first = strays.RemoveFirst();
        }
        else
        {
            first = run.First;
            run.RemoveFirst();
        }

        if (run.IsEmpty && strays.Count == 0)
        {
            Refill();
        }
        else
        {
            NextTime = Math.Min(run.IsEmpty ? double.PositiveInfinity : run.First.Time, strays.NextTime);
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Refill()
    {
        if (ladder is { Count: > FewPending })
        {
            limit = ladder.MoveFirstInto(ref run);
        }
        else
        {
            ladder?.MoveAllInto(ref run);
            limit = ulong.MaxValue;
        }

        NextTime = run.IsEmpty ? double.PositiveInfinity : run.First.Time;
    }

    // Sorts everything anew, without the cancelled. What has led here pays for that.
    private void Rebuild()
    {
        ladder ??= new RadixLadder();
        CancellableEvents?[] watched = cancelled > 0 ? cancellable : [];
        ladder.Restart(watched);
        ladder.AddAll(run.Entries, watched);
        ladder.AddAll(strays.TakeAll(), watched);
        run.Reset(0);
        (cancelled, straysSinceRebuild) = (0, 0);
        Refill();
    }
}
