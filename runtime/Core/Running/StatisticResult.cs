using System.Globalization;

namespace Compiled.Simulation;

/// <summary>One statistic over all replications. What is undefined is NaN.</summary>
public sealed class StatisticResult
{
    internal StatisticResult(string name, StatisticKind kind, IReadOnlyList<double> values) => (Name, Kind, Values) = (name, kind, values);

    /// <summary>The name, such as <c>Q</c>, <c>Q[1]</c> or <c>phase.Idle</c>.</summary>
    public string Name { get; }

    /// <summary>What it measures.</summary>
    public StatisticKind Kind { get; }

    /// <summary>One figure per replication, in order.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The mean of those <see cref="Values"/> that are defined.</summary>
    public double Mean { get; internal init; }

    /// <summary>Half the width of the confidence interval around <see cref="Mean"/>, by Student's t. It needs two values.</summary>
    public double HalfWidth { get; internal set; }

    /// <summary>The least value held, observed or reported in any replication.</summary>
    public double Min { get; internal init; }

    /// <summary>The greatest value held, observed or reported in any replication.</summary>
    public double Max { get; internal init; }

    /// <summary>The mean closing value. A tally has none.</summary>
    public double Final { get; internal init; }

    /// <summary>For a tally, the number of observations in all replications together.</summary>
    public double Count { get; internal init; }

    /// <summary>For a tally, the sample standard deviation of those observations.</summary>
    public double StandardDeviation { get; internal init; }

    /// <summary>For a time average: how far up between its least and its greatest value it ends, on average.</summary>
    internal double Rise { get; init; }

    /// <summary>For a quantile of a tally, its probability.</summary>
    internal double? Quantile { get; init; }

    /// <summary>The name, the mean and, if there is one, the half-width.</summary>
    public override string ToString() => double.IsNaN(HalfWidth)
        ? string.Create(CultureInfo.InvariantCulture, $"{Name} = {Mean:G6}")
        : string.Create(CultureInfo.InvariantCulture, $"{Name} = {Mean:G6} +/- {HalfWidth:G3}");
}
