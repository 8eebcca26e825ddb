using System.Numerics;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Blackman and Vigna's xoshiro256++ generator.</summary>
internal struct Xoshiro(ulong s0, ulong s1, ulong s2, ulong s3)
{
    /// <summary>The gap between neighbouring results of <see cref="NextUnit"/>.</summary>
    public const double UnitStep = 1.0 / (1L << 53);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        ulong a = s0;
        ulong b = s1;
        ulong c = s2;
        ulong d = s3;
        ulong result = BitOperations.RotateLeft(a + d, 23) + a;
        c ^= a;
        d ^= b;
        s0 = a ^ d;
        s1 = b ^ c;
        s2 = c ^ (b << 17);
        s3 = BitOperations.RotateLeft(d, 45);
        return result;
    }

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUnit() => (long)(Next() >> 11) * UnitStep;
}
