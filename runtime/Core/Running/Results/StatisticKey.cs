using System.Globalization;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>The pieces of a statistic's name, which can be compared without building it.</summary>
/// <param name="Kind">What it measures.</param>
/// <param name="Member">The model's member.</param>
/// <param name="At">The element of that member.</param>
/// <param name="Part">What follows the dot, such as an enum's member.</param>
/// <param name="Quantile">The probability, for a quantile of a tally.</param>
/// <param name="ZeroIfAbsent">Whether a replication that does not report it means zero, not undefined.</param>
internal readonly record struct StatisticKey(
    StatisticKind Kind,
    string Member,
    Subscript At,
    string? Part = null,
    double? Quantile = null,
    bool ZeroIfAbsent = false)
{
    /// <summary>The path of the part that it belongs to, with its dot.</summary>
    public string? Prefix { get; init; }

    /// <summary>How many numbers a replication reports for it.</summary>
    public int Width => Kind switch
    {
        StatisticKind.TimeAverage => 4,
        StatisticKind.Tally => 5,
        _ => 1,
    };

    public string Name =>
        Prefix + Member + At.ToString()
        + (Part is null ? "" : "." + Part)
        + (Quantile is { } p ? ".p" + (p * 100).ToString("0.#############", CultureInfo.InvariantCulture) : "");
}
