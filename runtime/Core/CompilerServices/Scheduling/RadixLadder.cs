using System.Numerics;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The later events, sorted only as far as is needed to find the next few. It is a radix heap on the
/// bits of the time, which rise with it: an event lies in the bucket of the first digit in which it
/// differs from the floor. So there is no bucket width to tune, and no pattern of delays can defeat it.
/// </summary>
/// <remarks>A bucket is a list of chunks, so that it is read and written in order of address.</remarks>
internal sealed class RadixLadder
{
    private const int DigitBits = 6;
    private const int Digits = 1 << DigitBits;
    private const int Levels = 11;
    private const int ChunkSize = 8;

    // A bucket this small is sorted rather than split.
    private const int Leaf = 12;

    private readonly ulong[] filled = new ulong[Levels];
    private readonly Bucket[] buckets = new Bucket[Levels * Digits];
    private PendingEvent[] entries = [];
    private int[] nextChunk = [];
    private int freeChunk = -1;
    private int usedChunks;
    private uint filledLevels;
    private ulong floor;

    public int Count { get; private set; }

    /// <summary>An event's time as a number that orders alike. Times are never negative.</summary>
    public static ulong KeyOf(double time) => BitConverter.DoubleToUInt64Bits(time);

    /// <summary>The event must not be before the limit that <see cref="MoveFirstInto"/> last gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in PendingEvent entry)
    {
        Count++;
        Place(entry);
    }

    /// <summary>Fills an empty run with the earliest events, and gives the greatest key that belongs with them.</summary>
    public ulong MoveFirstInto(ref SortedRun run)
    {
        while (true)
        {
            int level = BitOperations.TrailingZeroCount(filledLevels);
            int digit = BitOperations.TrailingZeroCount(filled[level]);
            Bucket bucket = Detach(level, digit);
            int shift = level * DigitBits;
            floor = (((floor >> shift) & ~(ulong)(Digits - 1)) | (uint)digit) << shift;
            if (bucket.Count <= Leaf || level == 0)
            {
                Count -= bucket.Count;
                Span<PendingEvent> sorted = run.Reset(bucket.Count);
                Drain(bucket, sorted);
                SortedRun.Sort(sorted);
                return floor | ((1UL << shift) - 1);
            }

            Split(bucket);
        }
    }

    public void AddAll(ReadOnlySpan<PendingEvent> events, CancellableEvents?[] watched)
    {
        foreach (ref readonly PendingEvent entry in events)
        {
            if (!EventList.IsCancelled(watched, entry))
            {
                Add(entry);
            }
        }
    }

    /// <summary>Fills an empty run with all the events.</summary>
    public void MoveAllInto(ref SortedRun run)
    {
        Span<PendingEvent> all = run.Reset(Count);
        for (int start = 0; filledLevels != 0;)
        {
            Bucket bucket = DetachFirst();
            Drain(bucket, all.Slice(start, bucket.Count));
            start += bucket.Count;
        }

        SortedRun.Sort(all);
        Count = 0;
    }

    /// <summary>Drops the cancelled events, and lowers the floor to time 0 so that any event can be added.</summary>
    public void Restart(CancellableEvents?[] watched)
    {
        Span<Bucket> old = stackalloc Bucket[Levels * Digits];
        int count = 0;
        while (filledLevels != 0)
        {
            old[count++] = DetachFirst();
        }

        (Count, floor) = (0, 0);
        foreach (Bucket bucket in old[..count])
        {
            for (int left = bucket.Count, chunk = bucket.First; left > 0; left -= ChunkSize, chunk = Release(chunk))
            {
                AddAll(entries.AsSpan(chunk * ChunkSize, Math.Min(left, ChunkSize)), watched);
            }
        }
    }

    private Bucket DetachFirst()
    {
        int level = BitOperations.TrailingZeroCount(filledLevels);
        return Detach(level, BitOperations.TrailingZeroCount(filled[level]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(in PendingEvent entry)
    {
        ulong key = KeyOf(entry.Time);
        int level = (int)((uint)BitOperations.Log2(key ^ floor) / DigitBits);
        int digit = (int)(key >> (level * DigitBits)) & (Digits - 1);
        ref Bucket bucket = ref buckets[(level * Digits) + digit];
        int offset = bucket.Count++ & (ChunkSize - 1);
        if (offset == 0)
        {
            int chunk = freeChunk >= 0 ? freeChunk : NewChunk();
            freeChunk = nextChunk[chunk];
            (bucket.Count == 1 ? ref bucket.First : ref nextChunk[bucket.Last]) = chunk;
            bucket.Last = chunk;
            filled[level] |= 1UL << digit;
            filledLevels |= 1U << level;
        }

        entries[(bucket.Last * ChunkSize) + offset] = entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bucket Detach(int level, int digit)
    {
        ref Bucket place = ref buckets[(level * Digits) + digit];
        Bucket bucket = place;
        place.Count = 0;
        ulong others = filled[level] &= filled[level] - 1;
        filledLevels &= ~((others == 0 ? 1U : 0) << level);
        return bucket;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Release(int chunk)
    {
        int next = nextChunk[chunk];
        (nextChunk[chunk], freeChunk) = (freeChunk, chunk);
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Drain(Bucket bucket, Span<PendingEvent> target)
    {
        for (int i = 0, chunk = bucket.First; i < target.Length; chunk = Release(chunk))
        {
            for (int source = chunk * ChunkSize, end = Math.Min(target.Length, i + ChunkSize); i < end;)
            {
                target[i++] = entries[source++];
            }
        }
    }

    private void Split(Bucket bucket)
    {
        for (int left = bucket.Count, chunk = bucket.First; left > 0; left -= ChunkSize, chunk = Release(chunk))
        {
            for (int i = 0; i < Math.Min(left, ChunkSize); i++)
            {
                PendingEvent entry = entries[(chunk * ChunkSize) + i];
                Place(entry);
            }
        }
    }

    // It grows by a quarter, since memory per pending event counts in a large model.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int NewChunk()
    {
        if (usedChunks == nextChunk.Length)
        {
            Array.Resize(ref nextChunk, usedChunks + (usedChunks / 4) + 32);
            Array.Resize(ref entries, nextChunk.Length * ChunkSize);
        }

        nextChunk[usedChunks] = -1;
        return usedChunks++;
    }

    private struct Bucket
    {
        public int First;
        public int Last;
        public int Count;
    }
}
