using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Keeps the arguments of one event's pending instances, unboxed, and hands out a handle for each.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct RecordPool<TRecord>
    where TRecord : struct
{
    private TRecord[]? records;
    private HandleStack handles;

    // A record this small is its own handle. The JIT folds the test away.
    private static bool FitsInHandle
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<TRecord>() == sizeof(int) && !RuntimeHelpers.IsReferenceOrContainsReferences<TRecord>();
    }

    /// <summary>Stores a record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(TRecord record)
    {
        if (FitsInHandle)
        {
            return Unsafe.BitCast<TRecord, int>(record);
        }

        int handle = handles.Take();
        if (records is null || (uint)handle >= (uint)records.Length)
        {
            Array.Resize(ref records, handles.Capacity);
        }

        records[handle] = record;
        return handle;
    }

    /// <summary>Reads a record and keeps it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TRecord Peek(int handle) => FitsInHandle ? Unsafe.BitCast<int, TRecord>(handle) : records![handle];

    /// <summary>Reads a record and frees its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TRecord Take(int handle)
    {
        TRecord record = Peek(handle);
        if (!FitsInHandle)
        {
            if (RuntimeHelpers.IsReferenceOrContainsReferences<TRecord>())
            {
                records![handle] = default;
            }

            handles.Return(handle);
        }

        return record;
    }
}
