using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Benchmarks.Common;

/// <summary>Exponential variates four at a time: a lane each of Blackman and Vigna's xoshiro256+, and a vector logarithm.</summary>
internal sealed class ExponentialBlocks
{
    private const ulong OneBits = 0x3FF0_0000_0000_0000;
    private const ulong RootHalfBits = 0x3FE6_A09E_667F_3BCD;
    private const ulong TwoTo52Bits = 0x4330_0000_0000_0000;
    private const ulong FractionMask = (1UL << 52) - 1;
    private const double Ln2 = 0.6931471805599453;

    private readonly Vector256<ulong>[] state = new Vector256<ulong>[4];

    public ExponentialBlocks(int seed) => new Random(seed).NextBytes(MemoryMarshal.AsBytes(state.AsSpan()));

    /// <summary>Fills a block whose length is a multiple of four.</summary>
    public void Fill(Span<double> block, double mean)
    {
        var (s0, s1, s2, s3) = (state[0], state[1], state[2], state[3]);
        foreach (ref Vector256<double> draws in MemoryMarshal.Cast<double, Vector256<double>>(block))
        {
            Vector256<double> oneToTwo = (((s0 + s3) >>> 12) | Vector256.Create(OneBits)).AsDouble();
            draws = Log(Vector256.Create(2.0) - oneToTwo) * -mean;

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

    /// <summary>
    /// The logarithm of positive normal numbers, to 13 digits. It splits x into a power of two and a factor m
    /// near 1, and sums the series of 2 atanh((m - 1) / (m + 1)).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector256<double> Log(Vector256<double> x)
    {
        Vector256<ulong> bits = x.AsUInt64() + Vector256.Create(OneBits - RootHalfBits);
        Vector256<double> power = ((bits >>> 52) | Vector256.Create(TwoTo52Bits)).AsDouble() - Vector256.Create((1L << 52) + 1023.0);
        Vector256<double> m = ((bits & Vector256.Create(FractionMask)) + Vector256.Create(RootHalfBits)).AsDouble();
        Vector256<double> s = (m - Vector256<double>.One) / (m + Vector256<double>.One);
        Vector256<double> z = s * s;
        Vector256<double> series = Vector256.MultiplyAddEstimate(z, Vector256.Create(2.0 / 15), Vector256.Create(2.0 / 13));
        series = Vector256.MultiplyAddEstimate(z, series, Vector256.Create(2.0 / 11));
        series = Vector256.MultiplyAddEstimate(z, series, Vector256.Create(2.0 / 9));
        series = Vector256.MultiplyAddEstimate(z, series, Vector256.Create(2.0 / 7));
        series = Vector256.MultiplyAddEstimate(z, series, Vector256.Create(2.0 / 5));
        series = Vector256.MultiplyAddEstimate(z, series, Vector256.Create(2.0 / 3));
        series = Vector256.MultiplyAddEstimate(z, series, Vector256.Create(2.0));
        return Vector256.MultiplyAddEstimate(s, series, power * Ln2);
    }
}
