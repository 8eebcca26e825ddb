using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The random streams of one replication.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StreamSet
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;
    private const ulong UnnamedSalt = 0x6A09E667F3BCC908;

    // Large blocks for many streams would not fit in the processor's cache.
    private const int StreamsWithLargeBlocks = 16;

    private readonly ulong runLow;
    private readonly ulong runHigh;
    private readonly BlockShelf? shelf;
    private Dictionary<string, RandomStream>? named;
    private CallerStreams? callers;
    private InputStreams? inputs;
    private ulong unnamed;
    private int opened;

    internal StreamSet(long seed, int replication, BlockShelf? shelf = null, Pairing pairing = Pairing.None)
    {
        (this.shelf, Run, Pairing) = (shelf, this, pairing);
        runLow = Mix(Mix((ulong)seed + GoldenRatio) + ((ulong)replication * GoldenRatio));
        runHigh = Mix(runLow + (ulong)seed + GoldenRatio);
    }

    private StreamSet(StreamSet run, ulong path)
    {
        (shelf, Run) = (run.shelf, run);
        runLow = Mix(run.runLow ^ Mix(path));
        runHigh = Mix(run.runHigh + path);
    }

    /// <summary>The streams of the model itself, of which these may be a part's.</summary>
    internal StreamSet Run { get; }

    /// <summary>Set only in those of the model itself. Both of a pair have the same replication number.</summary>
    internal Pairing Pairing { get; }

    internal CallerStreams Callers => callers ??= new CallerStreams(this);

    internal InputStreams Inputs => Run.inputs ??= new InputStreams();

    /// <summary>Starts the stream that has a key. Its bad arguments are reported at a site.</summary>
    public Sampler Open(ulong key, int site) => Open(key, site, shelf);

    /// <summary>The same for a stream that the user may keep after the run.</summary>
    internal Sampler OpenToKeep(ulong key, int site) => Open(key, site, null);

    private Sampler Open(ulong key, int site, BlockShelf? lender)
    {
        // Mix is one-to-one, so two words of a pair differ and the state is never all zero.
        ulong low = Mix(key ^ runLow);
        ulong high = low ^ runHigh;
        var random = new Xoshiro(Mix(low), Mix(low + GoldenRatio), Mix(high), Mix(high + GoldenRatio));
        bool mirrored = Run.Pairing == Pairing.Second;
        return new Sampler(random, site, Run.opened++ < StreamsWithLargeBlocks ? new(ExponentialBlock.Large, lender, mirrored) : new(ExponentialBlock.Small, null, mirrored), Run.Pairing);
    }

    /// <summary>This run's one stream of a name.</summary>
    public RandomStream Named(string name) =>
        CollectionsMarshal.GetValueRefOrAddDefault(named ??= [], name, out _) ??= new RandomStream(this, StreamKey.Of(name));

    /// <summary>Gives a name to a stream that has none yet.</summary>
    public void Adopt(RandomStream? stream, string name) => stream?.Adopt(this, name);

    /// <summary>The same for a stream that no other run can have, whose draws then need not ask which run is drawing.</summary>
    public void Own(RandomStream stream, string name) => stream.BindForGood(this, name);

    /// <summary>Gives a distribution or a process the stream of its member's name, unless it names another.</summary>
    public void Adopt(RandomInput? input, string name) => _ = input is null ? null : Inputs.Keep(input, Named(input.Stream ?? name));

    /// <inheritdoc cref="Adopt(RandomInput, string)"/>
    public void Own(RandomInput? input, string name) => Adopt(input, name);

    internal StreamSet OfPart(string path) => new(this, StreamKey.Of(path));

    internal RandomStream NextUnnamed() => new(this, Mix(UnnamedSalt + unnamed++));

    /// <summary>Makes many well-mixed words of two.</summary>
    internal static void Spread(ulong first, ulong second, Span<ulong> words)
    {
        int half = words.Length / 2;
        for (int i = 0; i < half; i++)
        {
            words[i] = Mix(first += GoldenRatio);
            words[half + i] = Mix(second += GoldenRatio);
        }
    }

    /// <summary>The SplitMix64 finaliser: every bit of the input moves every bit of the output.</summary>
    internal static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
