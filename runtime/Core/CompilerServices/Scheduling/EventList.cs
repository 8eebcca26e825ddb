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

    // The array of a run this long is given up when its events move to the ladder.
    private const int LongRun = 1024;

    private SortedRun run = new();
    private RadixLadder? ladder;

    // The latest time that belongs in the run.
    private double limit = double.PositiveInfinity;

    // Events that belong in a long run but near neither end. Too many of them mean that the limit is wrong.
    private EventHeap strays;
    private double firstStray = double.PositiveInfinity;
    private int straysSinceRebuild;

    private CancellableEvents?[] cancellable = [];
    private int cancelled;

    /// <summary>The time of the first entry, cancelled or not, or infinity.</summary>
    public double NextTime { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether <see cref="TryPrepareFirst"/> must come before <see cref="RemoveFirst"/>.</summary>
    public readonly bool NeedsPreparing => (cancelled | strays.Count) != 0;

    /// <summary>The kind of an event that is probably next, or zero.</summary>
    public readonly int LikelyNextKind => run.IsEmpty ? 0 : run.First.Kind;

    private readonly int Count => run.Count + strays.Count + (ladder?.Count ?? 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double time, long order, int kind, int record)
    {
        if (time > limit)
        {
            ladder!.Add(new PendingEvent(time, order, kind, record));
            return;
        }

        NextTime = Slot.Earlier(time, NextTime);
        if (!run.TryInsert(time, order, kind, record))
        {
            AddFarFromEnd(time, order, kind, record);
        }
    }

    /// <summary>Adds an event that probably comes before most others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAddNearFront(double time, long order, int kind, int record)
    {
        if (time > limit || !run.TryInsertNearFront(time, order, kind, record))
        {
            return false;
        }

        NextTime = Slot.Earlier(time, NextTime);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst(out int record, out double next)
    {
        ref PendingEvent first = ref run.RemoveFirst();
        int kind = first.Kind;
        record = first.Record;
        NextTime = next = Slot.Earlier(Unsafe.Add(ref first, 1).Time, firstStray);
        if (next > limit)
        {
            Refill();
            next = NextTime;
        }

        return kind;
    }

    /// <summary>Brings the first entry to the front of the run. If it was cancelled, drops it and gives false.</summary>
    public bool TryPrepareFirst()
    {
        if (strays.Count > 0 && (run.IsEmpty || strays.First.Precedes(run.First)))
        {
            PendingEvent stray = strays.RemoveFirst();
            firstStray = strays.NextTime;
            run.AddFirst(stray);
        }

        if (cancelled == 0 || !IsCancelled(cancellable, run.First))
        {
            return true;
        }

        cancelled--;
        RemoveFirst(out _, out _);
        return false;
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
    private void AddFarFromEnd(double time, long order, int kind, int record)
    {
        if (run.TryInsertNearFront(time, order, kind, record))
        {
            // It was as cheap as any, but a run that is this long is slow for most.
            straysSinceRebuild += ladder is null ? 1 : 0;
        }
        else
        {
            strays.Add(new PendingEvent(time, order, kind, record));
            firstStray = strays.NextTime;
            straysSinceRebuild++;
        }

        if (straysSinceRebuild > Count / 16)
        {
            Rebuild();
        }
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
            limit = double.PositiveInfinity;
        }

        NextTime = run.First.Time;
    }

    // Sorts everything anew, without the cancelled. What has led here pays for that.
    private void Rebuild()
    {
        ladder ??= new RadixLadder();
        CancellableEvents?[] watched = cancelled > 0 ? cancellable : [];
        ladder.Restart(watched);
        ladder.AddAll(run.Entries, watched);
        ladder.AddAll(strays.TakeAll(), watched);
        run = run.Count > LongRun ? new() : run;
        (cancelled, straysSinceRebuild, firstStray) = (0, 0, double.PositiveInfinity);
        Refill();
    }
}
