using System.Numerics;
using System.Runtime.InteropServices;

namespace Benchmarks.Common;

/// <summary>The generator of <see cref="Random.Shared"/>, xoshiro256**, with a seed. A seeded <see cref="Random"/> uses an older, slower one.</summary>
internal sealed class PlainRandom
{
    private ulong s0, s1, s2, s3;

    public PlainRandom(int seed)
    {
        Span<ulong> words = stackalloc ulong[4];
        new Random(seed).NextBytes(MemoryMarshal.AsBytes(words));
        (s0, s1, s2, s3) = (words[0], words[1], words[2], words[3]);
    }

    public double NextDouble()
    {
        (ulong a, ulong b, ulong c, ulong d) = (s0, s1, s2 ^ s0, s3 ^ s1);
        (s0, s1, s2, s3) = (a ^ d, b ^ c, c ^ (b << 17), BitOperations.RotateLeft(d, 45));
        return (long)((BitOperations.RotateLeft(b * 5, 7) * 9) >> 11) * (1.0 / (1L << 53));
    }

    public double Exp(double mean) => -mean * Math.Log(1 - NextDouble());
}
