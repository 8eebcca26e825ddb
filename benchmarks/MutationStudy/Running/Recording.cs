namespace MutationStudy.Running;

internal enum Ending
{
    /// <summary>At its end time or by its own stop, with events left.</summary>
    Closed,
    RanOut,

    /// <summary>By the study's bound on events or on turns of loops.</summary>
    CutOff,
    Faulted,
}

/// <summary>What one run did.</summary>
/// <param name="Series">By the name of the variable or event. An event that never ran has none.</param>
internal sealed record Recording(Dictionary<string, Series> Series, double[] Results, double End, Ending Ending, string? Fault = null)
{
    public bool IsSameAs(Recording other) => Results.SequenceEqual(other.Results) && Series.Count == other.Series.Count
        && Series.All(pair => other.Series.TryGetValue(pair.Key, out Series? theirs) && pair.Value.IsSameAs(theirs));

    public double[] RisesOf(string name) => [.. Series.GetValueOrDefault(name)?.Rises ?? []];
}
