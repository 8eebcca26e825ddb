using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Keeps the arguments of one event's pending instances, unboxed, and hands out a handle for each.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct RecordPool<TRecord>
    where TRecord : struct
{
    private Place[]? places;

    // The handle last freed, whose memory is still cached. Handles count from 1, so that 0 means none.
    private int free;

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

        int handle = free != 0 ? free : Grow();
        ref Place place = ref At(handle);
        free = place.NextFree;
        place.Record = record;
        return handle;
    }

    /// <summary>Reads a record and keeps it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TRecord Peek(int handle) => FitsInHandle ? Unsafe.BitCast<int, TRecord>(handle) : At(handle).Record;

    /// <summary>Reads a record and frees its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TRecord Take(int handle)
    {
        if (FitsInHandle)
        {
            return Peek(handle);
        }

        ref Place place = ref At(handle);
        TRecord record = place.Record;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TRecord>())
        {
            place.Record = default;
        }

        (place.NextFree, free) = (free, handle);
        return record;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref Place At(int handle) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(places!), (nuint)(uint)handle - 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Grow()
    {
        int used = places?.Length ?? 0;
        Array.Resize(ref places, used + Math.Max(4, used / 2));
        for (int i = used; i < places.Length - 1; i++)
        {
            places[i].NextFree = i + 2;
        }

        return used + 1;
    }

    private struct Place
    {
        public TRecord Record;
        public int NextFree;
    }
}
