namespace Compiled.Simulation;

/// <summary>What one or more replications of a model gave.</summary>
public sealed class RunResult
{
    private Dictionary<string, StatisticResult>? byName;

    internal RunResult(string model, IReadOnlyDictionary<string, object?> parameters, IReadOnlyList<StatisticResult> statistics) =>
        (Model, Parameters, Statistics) = (model, parameters, statistics);

    /// <summary>The model's name.</summary>
    public string Model { get; }

    /// <summary>The seed of the random numbers.</summary>
    public long Seed { get; internal init; }

    /// <summary>The number of replications that these results come from.</summary>
    public int Replications { get; internal init; }

    /// <summary>The end time, or null if there was none.</summary>
    public double? Until { get; internal init; }

    /// <summary>The time at which the statistics restarted.</summary>
    public double Warmup { get; internal init; }

    /// <summary>The level of the intervals.</summary>
    public double Confidence { get; internal init; }

    /// <summary>Whether the replications are antithetic pairs.</summary>
    public bool Antithetic { get; internal init; }

    /// <summary>The model's parameters as the first replication started with them, in the order declared.</summary>
    public IReadOnlyDictionary<string, object?> Parameters { get; }

    /// <summary>The number of events run in all replications together, start routines aside.</summary>
    public long Events { get; internal init; }

    /// <summary>The mean time at which a replication closed.</summary>
    public double EndTime { get; internal init; }

    /// <summary>How many replications ended before the warm-up. Their averages are undefined and their counters zero.</summary>
    public int EndedBeforeWarmup { get; internal init; }

    /// <summary>What the reader of these figures should know, such as that a queue is still growing or that flows are stuck.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>Every statistic, in the order declared.</summary>
    public IReadOnlyList<StatisticResult> Statistics { get; }

    /// <summary>The statistic of a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none; the message suggests the nearest.</exception>
    public StatisticResult this[string name]
    {
        get
        {
            byName ??= Statistics.ToDictionary(statistic => statistic.Name);
            return byName.GetValueOrDefault(name)
                ?? throw new KeyNotFoundException($"{Model} has no statistic '{name}'.{Spelling.Suggest(name, byName.Keys)}");
        }
    }

    /// <summary>A line per statistic.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Statistics);
}
