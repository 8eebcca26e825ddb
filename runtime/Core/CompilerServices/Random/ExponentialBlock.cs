using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// A stream's exponential variates of mean 1, made ahead of time and four at once. Their sequence
/// does not depend on the size of the block or on when it is filled.
/// </summary>
/// <param name="size">The most variates that it holds.</param>
/// <param name="shelf">Where to borrow the block, if the stream cannot outlive its replication.</param>
/// <param name="mirrored">Whether to invert 1 - u in place of u.</param>
internal struct ExponentialBlock(int size, BlockShelf? shelf, bool mirrored = false)
{
    public const int Large = 512;
    public const int Small = 8;

    private const int FirstFill = 128;
    private const int Lanes = 4;
    private const int StateWords = 4 * Lanes;
    private const ulong OneBits = 0x3FF0_0000_0000_0000;
    private const ulong FractionBits = (1UL << 52) - 1;

    // The variates, of which the last is the next, then the state of four xoshiro256+ generators. A small block's variates share a cache line with its header.
    private double[]? words;
    private int left;
    private int made;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next(ref Xoshiro seeds)
    {
        if (left == 0)
        {
            TopUp(ref seeds);
        }

        return NextReserved();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextReserved() => Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(words!), (nuint)(uint)--left);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ExpCursor Lend() => new() { Next = ref words![left - 1] };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeBack(ExpCursor cursor) => left = (int)(Unsafe.ByteOffset(ref words![0], ref cursor.Next) / sizeof(double)) + 1;

    /// <summary>How many times <see cref="NextReserved"/> may be called.</summary>
    public int Reserve(ref Xoshiro seeds)
    {
        if (left <= Math.Min(made / 16, size / 8) + 1)
        {
            TopUp(ref seeds);
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void TopUp(ref Xoshiro seeds)
    {
        if (words is null)
        {
            words = shelf?.Lend(StateWords + size) ?? new double[StateWords + size];
            StreamSet.Spread(seeds.Next(), seeds.Next(), MemoryMarshal.Cast<double, ulong>(words.AsSpan(size, StateWords)));
        }

        // A short run would waste a full block.
        int fresh = Math.Min(size - left, made == 0 ? FirstFill : Math.Max(made / 3, Lanes)) & -Lanes;
        made = Math.Min(made + fresh, 3 * Large);
        words.AsSpan(0, left).CopyTo(words.AsSpan(fresh));
        Fill(MemoryMarshal.Cast<double, Vector256<ulong>>(words.AsSpan(0, fresh)), MemoryMarshal.Cast<double, Vector256<ulong>>(words.AsSpan(size, StateWords)), mirrored ? OneBits | FractionBits : OneBits);
        left += fresh;
    }

    // The pattern sets the exponent, and flips the fraction in the same step.
    private static void Fill(Span<Vector256<ulong>> block, Span<Vector256<ulong>> state, ulong pattern)
    {
        Vector256<ulong> patterns = Vector256.Create(pattern);
        (Vector256<ulong> s0, Vector256<ulong> s1, Vector256<ulong> s2, Vector256<ulong> s3) = (state[0], state[1], state[2], state[3]);
        for (int i = block.Length - 1; i >= 0; i--)
        {
            Vector256<double> oneToTwo = (((s0 + s3) >>> 12) ^ patterns).AsDouble();
            block[i] = VectorLog.Negated(Vector256.Create(2.0) - oneToTwo).AsUInt64();

            Vector256<ulong> shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = (s3 << 45) | (s3 >>> 19);
        }

        (state[0], state[1], state[2], state[3]) = (s0, s1, s2, s3);
    }
}
