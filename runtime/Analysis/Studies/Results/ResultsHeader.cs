namespace Compiled.Simulation;

/// <summary>What a results file was made by.</summary>
/// <param name="Model">The model's full name.</param>
/// <param name="Build">Changes with the model's code and with the runtime's.</param>
/// <param name="Settings">Everything else that the results depend on, in words.</param>
internal sealed record ResultsHeader(string Model, string Build, IReadOnlyList<string> Settings)
{
    public const string Mark = "Compiled results";
    public const int Format = 1;

    /// <summary>Why a file with another header cannot be continued, or null if it can.</summary>
    public string? Difference(ResultsHeader stored) =>
        stored.Model != Model ? $"it is from the model {stored.Model}, not {Model}"
        : !stored.Settings.SequenceEqual(Settings) ? $"it is from other settings: it has '{string.Join("', '", stored.Settings.Except(Settings))}', and this run '{string.Join("', '", Settings.Except(stored.Settings))}'"
        : stored.Build != Build ? "it is from another build of the model, or another version of Compiled"
        : null;
}

/// <summary>A scenario under one seed, as a results file has it.</summary>
/// <param name="Key">Tells it from the others.</param>
/// <param name="Name">The scenario's.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Parameters">All of the model's, as text.</param>
internal sealed record StoredCase(string Key, string Name, long Seed, IReadOnlyList<KeyValuePair<string, string>> Parameters)
{
    public SortedDictionary<int, Replication> Replications { get; } = [];
}
