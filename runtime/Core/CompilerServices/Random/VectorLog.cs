using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A logarithm of plain sums and products, with no fused step, so that every processor rounds it alike.</summary>
internal static class VectorLog
{
    private const ulong OneBits = 0x3FF0_0000_0000_0000;
    private const ulong RootHalfBits = 0x3FE6_A09E_667F_3BCD;
    private const ulong TwoTo52Bits = 0x4330_0000_0000_0000;
    private const ulong FractionMask = (1UL << 52) - 1;
    private const double Ln2 = 0.6931471805599453;

    /// <summary>Minus the logarithm of positive normal numbers, to 12 digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Negated(Vector256<double> x)
    {
        // x is m / 2^halvings with m near 1, and -ln m is 2 atanh s. The polynomial fits that series at Chebyshev nodes.
        Vector256<ulong> bits = x.AsUInt64() + Vector256.Create(OneBits - RootHalfBits);
        Vector256<double> halvings = Vector256.Create((1L << 52) + 1023.0) - ((bits >>> 52) | Vector256.Create(TwoTo52Bits)).AsDouble();
        Vector256<double> m = ((bits & Vector256.Create(FractionMask)) + Vector256.Create(RootHalfBits)).AsDouble();
        Vector256<double> s = (Vector256<double>.One - m) / (Vector256<double>.One + m);
        Vector256<double> z = s * s;
        Vector256<double> zz = z * z;
        Vector256<double> low = Vector256.Create(2.0) + (z * Vector256.Create(0.6666666666737509));
        Vector256<double> middle = Vector256.Create(0.3999999879733759) + (z * Vector256.Create(0.2857175453591449));
        Vector256<double> high = Vector256.Create(0.22191400830308503) + (z * Vector256.Create(0.19362653714202008));
        return (halvings * Vector256.Create(Ln2)) + (s * (low + (zz * (middle + (zz * high)))));
    }
}
