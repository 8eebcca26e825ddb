namespace Compiled.Simulation;

/// <summary>What a statistic measures.</summary>
public enum StatisticKind
{
    /// <summary>The average of a value over time.</summary>
    TimeAverage,

    /// <summary>The average of observations.</summary>
    Tally,

    /// <summary>A count since the warm-up.</summary>
    Counter,

    /// <summary>A value read at the end.</summary>
    Result,
}
