using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>What a user should know before pasting the best fit.</summary>
internal static class FitWarnings
{
    private const int FewValues = 30;

    public static IEnumerable<string> Of(DistributionFit best, Observations data)
    {
        if (data.Count < FewValues)
        {
            yield return Invariant($"With only {data.Count} values, the families can hardly be told apart and the tests reject little.");
        }

        if (best.IsPoor)
        {
            yield return Invariant($"Even the best fit is poor: a test rejects it, and its cumulative probability is off by up to {best.Distance:0.0###}. Consider the empirical distribution.");
        }

        if (Negative(best) is { } negative)
        {
            yield return negative;
        }
    }

    /// <summary>Silent below a chance that even the longest study would not meet.</summary>
    public static string? Negative(DistributionFit fit) => fit.ChanceOfNegative > 1e-12
        ? Invariant($"{fit.Expression} can give negative values, with probability {fit.ChanceOfNegative:G2}, and a negative delay ends a run.")
            + (fit.Shift == 0 ? $" For a delay, draw {fit.Expression[..^1]}, atLeast: 0)." : "")
        : null;
}
