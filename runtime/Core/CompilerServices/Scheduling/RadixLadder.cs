using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The later events, sorted only as far as is needed to find the next few. It is a radix heap on the
/// bits of the time, which rise with it: an event lies in the bucket of the first digit in which it
/// differs from the floor. So there is no bucket width to tune, and no pattern of delays can defeat it.
/// </summary>
/// <remarks>
/// A bucket is a list of chunks, so that it is read and written in order of address. Events wait in an inbox
/// first: a write to an address that is still being worked out holds up the reads behind it.
/// </remarks>
internal sealed class RadixLadder
{
    private const int DigitBits = 6;
    private const int Digits = 1 << DigitBits;
    private const int Levels = 11;
    private const int ChunkSize = 8;
    private const int InboxSize = 32;

    // A bucket this small is sorted rather than split.
    private const int Leaf = 16;

    // Neighbouring buckets are taken together while they hold no more than this.
    private const int Handful = 16;

    private readonly ulong[] filled = new ulong[Levels];
    private readonly Bucket[] buckets = new Bucket[Levels * Digits];
    private PendingEvent[] entries = [];
    private int[] nextChunk = [];
    private int freeChunk = -1;
    private int usedChunks;
    private uint filledLevels;
    private ulong floor;
    private int inInbox;
    private Inbox inbox;

    public int Count { get; private set; }

    /// <summary>The event must be after the limit that <see cref="MoveFirstInto"/> last gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in PendingEvent entry)
    {
        Count++;
        Post(entry, inInbox);
        if (++inInbox == InboxSize)
        {
            Deliver();
        }
    }

    /// <summary>Fills an empty run with the earliest events, and gives the latest time that belongs with them.</summary>
    public double MoveFirstInto(ref SortedRun run)
    {
        while (true)
        {
            Deliver();
            int level = BitOperations.TrailingZeroCount(filledLevels);
            Bucket bucket = DetachAndRaiseFloor(level);
            if (bucket.Count > Leaf && level > 0)
            {
                Split(bucket);
                continue;
            }

            Span<PendingEvent> taken = run.Reset(Math.Max(bucket.Count, Handful));
            int count = bucket.Count;
            Drain(bucket, taken);
            while (filled[level] != 0 && count + buckets[(level * Digits) + BitOperations.TrailingZeroCount(filled[level])].Count <= Handful)
            {
                bucket = DetachAndRaiseFloor(level);
                Drain(bucket, taken[count..]);
                count += bucket.Count;
            }

            Count -= count;
            run.Sort(count);
            return BitConverter.UInt64BitsToDouble(Math.Min(floor | ((1UL << (level * DigitBits)) - 1), KeyOf(double.PositiveInfinity)));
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
        Deliver();
        Span<PendingEvent> all = run.Reset(Count);
        for (int start = 0; filledLevels != 0;)
        {
            Bucket bucket = DetachAndRaiseFloor(BitOperations.TrailingZeroCount(filledLevels));
            Drain(bucket, all[start..]);
            start += bucket.Count;
        }

        run.Sort(Count);
        Count = 0;
    }

    /// <summary>Drops the cancelled events, and lowers the floor to time 0 so that any event can be added.</summary>
    public void Restart(CancellableEvents?[] watched)
    {
        Deliver();
        Span<Bucket> old = stackalloc Bucket[Levels * Digits];
        int count = 0;
        while (filledLevels != 0)
        {
            old[count++] = DetachAndRaiseFloor(BitOperations.TrailingZeroCount(filledLevels));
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

    // Times are never negative, so their bits order alike.
    private static ulong KeyOf(double time) => BitConverter.DoubleToUInt64Bits(time);

    // Every index here comes from a mask or from the ladder's own links.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(T[] array, int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Post(in PendingEvent entry, int position)
    {
        ulong key = KeyOf(entry.Time);
        int level = (BitOperations.Log2(key ^ floor) * ((256 / DigitBits) + 1)) >> 8;
        ref Letter letter = ref Unsafe.Add(ref inbox[0], (uint)position);
        letter.Event.CopyFrom(entry);
        letter.Bucket = (level * Digits) + ((int)(key >> (level * DigitBits)) & (Digits - 1));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Deliver()
    {
        while (nextChunk.Length - usedChunks < InboxSize)
        {
            Grow();
        }

        ref Bucket first = ref At(buckets, 0);
        ref PendingEvent store = ref At(entries, 0);
        foreach (ref Letter letter in MemoryMarshal.CreateSpan(ref inbox[0], inInbox))
        {
            ref Bucket bucket = ref Unsafe.Add(ref first, (uint)letter.Bucket);
            int end = bucket.End;
            if ((end & (ChunkSize - 1)) == 0)
            {
                int chunk = freeChunk;
                freeChunk = At(nextChunk, chunk);
                usedChunks++;
                if (end == 0)
                {
                    bucket.First = chunk;
                    At(filled, letter.Bucket >> DigitBits) |= 1UL << letter.Bucket;
                    filledLevels |= 1U << (letter.Bucket >> DigitBits);
                }
                else
                {
                    At(nextChunk, (int)((uint)end / ChunkSize) - 1) = chunk;
                }

                end = chunk * ChunkSize;
            }

            bucket.End = end + 1;
            bucket.Count++;
            Unsafe.Add(ref store, (uint)end).CopyFrom(letter.Event);
        }

        inInbox = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bucket DetachAndRaiseFloor(int level)
    {
        ulong digits = At(filled, level);
        int digit = BitOperations.TrailingZeroCount(digits);
        ref Bucket place = ref At(buckets, (level * Digits) + digit);
        Bucket bucket = place;
        (place.Count, place.End) = (0, 0);
        At(filled, level) = digits &= digits - 1;
        filledLevels &= ~((digits == 0 ? 1U : 0) << level);
        floor = (((floor >> (level * DigitBits)) & ~(ulong)(Digits - 1)) | (uint)digit) << (level * DigitBits);
        return bucket;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Release(int chunk)
    {
        int next = At(nextChunk, chunk);
        (At(nextChunk, chunk), freeChunk) = (freeChunk, chunk);
        usedChunks--;
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Drain(Bucket bucket, Span<PendingEvent> target)
    {
        for (int i = 0, chunk = bucket.First; i < bucket.Count; chunk = Release(chunk))
        {
            for (int source = chunk * ChunkSize, end = Math.Min(bucket.Count, i + ChunkSize); i < end;)
            {
                target[i++].CopyFrom(At(entries, source++));
            }
        }
    }

    private void Split(Bucket bucket)
    {
        for (int left = bucket.Count, chunk = bucket.First; left > 0; left -= ChunkSize, chunk = Release(chunk))
        {
            if (inInbox > InboxSize - ChunkSize)
            {
                Deliver();
            }

            int position = inInbox;
            foreach (ref PendingEvent entry in MemoryMarshal.CreateSpan(ref At(entries, chunk * ChunkSize), Math.Min(left, ChunkSize)))
            {
                Post(entry, position++);
            }

            inInbox = position;
        }
    }

    // It grows by a quarter, since memory per pending event counts in a large model.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        int old = nextChunk.Length;
        Array.Resize(ref nextChunk, old + (old / 4) + (2 * InboxSize));
        Array.Resize(ref entries, nextChunk.Length * ChunkSize);
        for (int chunk = nextChunk.Length - 1; chunk >= old; chunk--)
        {
            (nextChunk[chunk], freeChunk) = (freeChunk, chunk);
        }
    }

    /// <summary>Its first chunk, and the place after its last event, which is zero while it is empty.</summary>
    private struct Bucket
    {
        public int First;
        public int End;
        public int Count;
    }

    private struct Letter
    {
        public PendingEvent Event;
        public int Bucket;
    }

    [InlineArray(InboxSize)]
    private struct Inbox
    {
        private Letter first;
    }
}
