using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>One run's streams for distributions and processes. They are kept here because several runs can share a distribution.</summary>
internal sealed class InputStreams
{
    private const ulong Salt = 0x3C6EF372FE94F82B;

    private readonly Dictionary<RandomInput, RandomStream> streams = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(StreamSet Part, string Kind), ulong> ranks = [];

    public RandomStream? Of(RandomInput input) => streams.GetValueOrDefault(input);

    /// <summary>The first stream that an input is given stays its own.</summary>
    public RandomStream Keep(RandomInput input, RandomStream stream) => CollectionsMarshal.GetValueRefOrAddDefault(streams, input, out _) ??= stream;

    public RandomStream NextUnnamed(StreamSet part, string kind) =>
        new(part, StreamSet.Mix(StreamSet.Mix(Salt ^ StreamKey.Of(kind)) + CollectionsMarshal.GetValueRefOrAddDefault(ranks, (part, kind), out _)++));
}
