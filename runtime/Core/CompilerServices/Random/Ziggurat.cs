using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Marsaglia and Tsang's ziggurat method. The low 8 bits of one random word choose a layer and the
/// high 53 a point in it, which about 98 times in 100 is the answer.
/// </summary>
internal static class Ziggurat
{
    /// <summary>Exponential with mean 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextExponential(this ref Xoshiro random)
    {
        ulong bits = random.Next();
        ref double edge = ref Unsafe.Add(ref MemoryMarshal.GetReference(ExponentialZiggurat.Edges), (nuint)(byte)bits);
        double x = (long)(bits >> 11) * (edge * Xoshiro.UnitStep);
        return x < Unsafe.Add(ref edge, 1) ? x : ExponentialAtEdge(ref random, (byte)bits, x);
    }

    /// <summary>Normal with mean 0 and standard deviation 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextNormal(this ref Xoshiro random)
    {
        ulong bits = random.Next();
        ref double edge = ref Unsafe.Add(ref MemoryMarshal.GetReference(NormalZiggurat.Edges), (nuint)(byte)bits);

        // The signed shift gives the sign without a branch.
        double x = ((long)bits >> 10) * (edge * Xoshiro.UnitStep);
        return Math.Abs(x) < Unsafe.Add(ref edge, 1) ? x : NormalAtEdge(ref random, (byte)bits, x);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ExponentialAtEdge(ref Xoshiro random, int layer, double x)
    {
        if (layer == 0)
        {
            // The tail of an exponential is the same exponential, shifted.
            return ExponentialZiggurat.Edges[1] + random.NextExponential();
        }

        return HeightIn(ExponentialZiggurat.Heights, layer, random.NextUnit()) < Math.Exp(-x) ? x : random.NextExponential();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double NormalAtEdge(ref Xoshiro random, int layer, double x)
    {
        if (layer == 0)
        {
            return Math.CopySign(TruncatedVariates.NormalTail(ref random, NormalZiggurat.Edges[1], double.PositiveInfinity), x);
        }

        return HeightIn(NormalZiggurat.Heights, layer, random.NextUnit()) < Math.Exp(-0.5 * x * x) ? x : random.NextNormal();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double HeightIn(ReadOnlySpan<double> heights, int layer, double fraction) =>
        heights[layer] + (fraction * (heights[layer + 1] - heights[layer]));
}
