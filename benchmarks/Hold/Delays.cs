namespace Benchmarks.Hold;

/// <summary>The delays of the hold model. Each but the first is a known weakness of some event list.</summary>
public enum Delays
{
    Exponential,

    /// <summary>Nine in ten are below 0.1, and the rest between 100 and 100.1.</summary>
    Bimodal,

    /// <summary>Pareto with shape 1.1, which has no variance.</summary>
    HeavyTailed,

    AllEqual,

    /// <summary>Exponential, with a mean that jumps between 1 and 0.0001 eight times in a run.</summary>
    Rescaled,
}
