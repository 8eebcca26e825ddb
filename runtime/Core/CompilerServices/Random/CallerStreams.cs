using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>One run's streams for the calls of <see cref="Sim"/> that the compiler could not see.</summary>
internal sealed class CallerStreams(StreamSet run)
{
    private const ulong Salt = 0xBB67AE8584CAA73B;

    private readonly Dictionary<Call, Sampler> streams = [];
    private readonly Dictionary<ulong, ulong> ranks = [];

    /// <summary>The stream of a call. The reference holds until the next lookup.</summary>
    public ref Sampler StreamOf(string distribution, string caller, int line, string file)
    {
        ref Sampler stream = ref CollectionsMarshal.GetValueRefOrAddDefault(streams, new Call(line, distribution, caller, file), out bool known);
        if (!known)
        {
            stream = run.Open(NextKey(distribution, caller), SiteTable.Unknown);
        }

        return ref stream;
    }

    // The line and the file only tell calls apart. Moving code must not change its numbers.
    private ulong NextKey(string distribution, string caller)
    {
        ulong family = StreamSet.Mix(StreamSet.Mix(Salt ^ StreamKey.Of(caller)) ^ StreamKey.Of(distribution));
        ulong rank = CollectionsMarshal.GetValueRefOrAddDefault(ranks, family, out _)++;
        return StreamSet.Mix(family + rank);
    }

    private readonly record struct Call(int Line, string Distribution, string Caller, string File)
    {
        // Hashing a file's path would cost more than the draw.
        public override int GetHashCode() => (((Line * 31) + File.Length) * 31) + Distribution.Length;
    }
}
