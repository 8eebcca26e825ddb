using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The pending instances of an event that the model may cancel, with their arguments.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CancellableEvents<TRecord> : CancellableEvents
    where TRecord : struct, IEquatable<TRecord>
{
    private readonly int kind;
    private readonly bool byAge;
    private readonly PairingHeaps? byTime;
    private readonly PairingHeaps? byArguments;
    private readonly Dictionary<TRecord, int> earliestWith = [];
    private int earliest = PairingHeaps.Empty;
    private TRecord[] records = [];
    private HandleStack handles;

    /// <summary>Starts with nothing pending.</summary>
    public CancellableEvents(ref Engine engine, int kind, CancelIndexes indexes)
    {
        this.kind = kind;
        byAge = indexes.HasFlag(CancelIndexes.OldestFirst);
        byTime = indexes.HasFlag(CancelIndexes.ByTime) ? new PairingHeaps() : null;
        byArguments = indexes.HasFlag(CancelIndexes.ByArguments) ? new PairingHeaps() : null;
        engine.Watch(kind, this);
    }

    /// <summary>Schedules an instance.</summary>
    public void Schedule(ref Engine engine, double delay, int priority, int site, TRecord record)
    {
        var due = new DueTime(engine.After(delay, site), engine.NextOrder(priority));
        int handle = handles.Take();
        if (handle >= records.Length)
        {
            Grow(handles.Capacity);
        }

        Due[handle] = byAge ? due with { Time = 0 } : due;
        records[handle] = record;
        if (byTime is not null)
        {
            earliest = byTime.Add(earliest, handle, Due);
        }

        if (byArguments is not null)
        {
            ref int root = ref CollectionsMarshal.GetValueRefOrAddDefault(earliestWith, record, out bool exists);
            root = byArguments.Add(exists ? root : PairingHeaps.Empty, handle, Due);
        }

        engine.Add(kind, due.Time, due.Order, handle);
    }

    /// <summary>Reads an instance's arguments and keeps it.</summary>
    public TRecord Peek(int handle) => records[handle];

    /// <summary>Forgets an instance that is about to run, and gives its arguments.</summary>
    public TRecord Take(int handle)
    {
        TRecord record = records[handle];
        if (byTime is not null)
        {
            earliest = byTime.Remove(earliest, handle, Due);
        }

        if (byArguments is not null)
        {
            RemoveFromArgumentIndex(record, handle);
        }

        if (RuntimeHelpers.IsReferenceOrContainsReferences<TRecord>())
        {
            records[handle] = default;
        }

        Due[handle] = new DueTime(0, Free);
        handles.Return(handle);
        return record;
    }

    /// <summary>Cancels the earliest instance, and tells whether there was one.</summary>
    public bool Cancel(ref Engine engine) => TryCancel(ref engine, null, out _);

    /// <summary>Cancels the earliest instance with these arguments, and tells whether there was one.</summary>
    public bool Cancel(ref Engine engine, TRecord record) => TryCancel(ref engine, record, out _);

    /// <summary>Cancels every instance.</summary>
    public void CancelAll(ref Engine engine)
    {
        while (Cancel(ref engine))
        {
        }
    }

    /// <summary>Cancels every instance with these arguments.</summary>
    public void CancelAll(ref Engine engine, TRecord record)
    {
        while (Cancel(ref engine, record))
        {
        }
    }

    /// <summary>Cancels the earliest instance with some arguments, or with any, and gives its own.</summary>
    public bool TryCancel(ref Engine engine, TRecord? wanted, out TRecord cancelled)
    {
        int handle = wanted is { } record
            ? (byArguments is null ? Search(record) : earliestWith.GetValueOrDefault(record, PairingHeaps.Empty))
            : (byTime is null ? Search(null) : earliest);
        if (handle == PairingHeaps.Empty)
        {
            cancelled = default;
            return false;
        }

        cancelled = Take(handle);
        engine.NoteCancelled();
        return true;
    }

    private void RemoveFromArgumentIndex(TRecord record, int handle)
    {
        earliestWith.Remove(record, out int root);
        root = byArguments!.Remove(root, handle, Due);
        if (root != PairingHeaps.Empty)
        {
            earliestWith.Add(record, root);
        }
    }

    private int Search(TRecord? wanted)
    {
        int best = PairingHeaps.Empty;
        for (int handle = 0; handle < records.Length; handle++)
        {
            if (Due[handle].Order != Free
                && (best == PairingHeaps.Empty || Due[handle].Precedes(Due[best]))
                && (wanted is not { } record || record.Equals(records[handle])))
            {
                best = handle;
            }
        }

        return best;
    }

    private void Grow(int capacity)
    {
        Array.Resize(ref records, capacity);
        Array.Resize(ref Due, capacity);
        byTime?.Grow(capacity);
        byArguments?.Grow(capacity);
    }
}
