// The compiler builds this file too.
#if NETSTANDARD
namespace Compiled.Simulation.Compiler;
#else
namespace Compiled.Simulation.CompilerServices;
#endif

/// <summary>Turns a stream's name into its key. The compiler links this file, so that both sides agree.</summary>
internal static class StreamKey
{
    private const ulong OffsetBasis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    /// <summary>64-bit FNV-1a over the UTF-16 code units.</summary>
    public static ulong Of(string name)
    {
        ulong hash = OffsetBasis;
        foreach (char unit in name)
        {
            hash = unchecked((hash ^ unit) * Prime);
        }

        return hash;
    }
}
