using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Choices that a processor could not predict, for numbers that are not NaN.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double first, double second) =>
        Sse2.IsSupported ? Sse2.MinScalar(Vector128.CreateScalarUnsafe(first), Vector128.CreateScalarUnsafe(second)).ToScalar() : Math.Min(first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double first, double second) =>
        Sse2.IsSupported ? Sse2.MaxScalar(Vector128.CreateScalarUnsafe(first), Vector128.CreateScalarUnsafe(second)).ToScalar() : Math.Max(first, second);
}
