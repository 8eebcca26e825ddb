namespace Compiled.Simulation;

/// <summary>How to run a model. It mirrors the command line.</summary>
public sealed record RunOptions
{
    /// <summary>The time at which a run ends: null for the model's default, infinity for none.</summary>
    public double? Until { get; init; }

    /// <summary>The time at which the statistics restart, or null for the model's default.</summary>
    public double? Warmup { get; init; }

    /// <summary>The number of independent runs.</summary>
    public int Replications { get; init; } = 1;

    /// <summary>Picks the random numbers.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most replications to run at once, or null for one per core. It never changes the results.</summary>
    public int? Threads { get; init; }

    /// <summary>The level of the confidence intervals.</summary>
    public double Confidence { get; init; } = 0.95;

    /// <summary>Whether every second replication mirrors the random numbers of the one before it. The intervals then rest on the pairs' means.</summary>
    public bool Antithetic { get; init; }

    /// <summary>Quantiles, such as 0.95, that every tally reports besides its own.</summary>
    public IReadOnlyList<double> Quantiles { get; init; } = [];

    /// <summary>The path of a CSV file that gets a row per event of the first replication.</summary>
    public string? Trace { get; init; }

    /// <summary>Whether to test every <see cref="InvariantAttribute">invariant</see> after each routine and its edges. It never changes the results.</summary>
    public bool Check { get; init; }

    /// <summary>How many events may run without the clock moving before that counts as a fault.</summary>
    public long MaxEventsPerInstant { get; init; } = 10_000_000;

    /// <summary>How many calls of flow methods may be in progress at once before that is a fault.</summary>
    public int MaxFlows { get; init; } = 10_000_000;
}
