using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A distribution or a process. It draws from a stream of its own, named after the model's field whose initializer makes it.</summary>
public abstract class RandomInput
{
    // A run does not list what it made itself, or a distribution made for each draw would never be freed.
    private readonly StreamSet? madeIn = RunContext.Current?.Streams;
    private RandomStream? streamWhereMade;
    private RandomStream? latest;

    private protected RandomInput()
    {
    }

    /// <summary>The name of its stream, if that is not the field's. Without either, it is told apart by its type and its order of first use.</summary>
    public string? Stream { get; init; }

    /// <summary>Whether it has a state, which cannot pass from one run to another.</summary>
    private protected virtual bool HasState => true;

    private protected ref Sampler Source
    {
        get
        {
            RunContext run = RunContext.Required;
            RandomStream? known = latest;
            return ref (known?.Run == run.Streams ? known : Bind(run)).Source;
        }
    }

    private RandomStream Bind(RunContext run)
    {
        InputStreams inputs = run.Streams.Inputs;
        RandomStream Open() => Stream is null ? inputs.NextUnnamed(run.StreamsOfPart, GetType().Name) : run.StreamsOfPart.Named(Stream);
        RandomStream stream = inputs.Of(this) ?? (madeIn == run.Streams ? streamWhereMade ??= Open() : inputs.Keep(this, Open()));
        return Interlocked.Exchange(ref latest, stream) is null || !HasState ? stream : throw new InvalidOperationException(
            $"One {GetType().Name} was used by two runs, but it remembers where it is. Make it in an instance field of the model, or in the start routine.");
    }
}
