using Compiled.Simulation.Analysis.Fitting;
using static System.FormattableString;

namespace Compiled.Simulation.Analysis;

/// <summary>A TES process with the distribution of some data, and autocorrelations near the data's.</summary>
public sealed class TesFit
{
    private const int FewestValues = 20;
    private const int MostLags = 20;
    private const int Quantiles = 2048;

    internal TesFit(FitReport report)
    {
        Observations data = report.Data;
        if (data.Count < FewestValues)
        {
            throw new FitException(Invariant($"A TES process needs at least {FewestValues} values, and there are {data.Count}."));
        }

        double[] observed = Dependence.Autocorrelations(data.InOrder, Math.Min(MostLags, data.Count / 4));

        // Correlated values tell less about their distribution than their number suggests.
        double worth = data.Count / Math.Max(1, 1 + (2 * observed.Sum()));
        DistributionFit? marginal = report.Fits.FirstOrDefault(fit => fit is { Shift: 0, Factor: 1 } && fit.Distance * Math.Sqrt(worth) < 1.36);
        double[] quantiles = [.. Enumerable.Range(0, Quantiles).Select(i => (i + 0.5) / Quantiles).Select(p => marginal?.Law.Quantile(p, data.Min, data.Max) ?? data.Quantile(p))];
        TesSearch.Result found = TesSearch.Best(p => quantiles[Math.Min((int)(p * Quantiles), Quantiles - 1)], observed);

        (Left, Right, Stitch, Alternates) = (found.Drift - (found.Width / 2), found.Drift + (found.Width / 2), found.Stitch, found.Alternates);
        (Observed, Fitted, SquareError, Marginal) = (observed, found.Autocorrelations, found.Error, marginal?.Expression ?? report.Empirical);
        (string left, string right, string stitch) = (NumberText.Of(Left, 4), NumberText.Of(Right, 4), NumberText.Of(Stitch, 4));
        Expression = $"new Tes(Distribution.{Marginal}, left: {left}, right: {right}, stitch: {stitch}, alternates: {(Alternates ? "true" : "false")})";
        TableExpression = $"TES({marginal?.Expression ?? report.EmpiricalForTables}, {left}, {right}, {stitch}, {(Alternates ? "-1" : "1")})";
        Warnings = [.. Doubts(data, marginal)];
    }

    /// <summary>The distribution of the values: the best fit that needs no shift and is not rejected, or else the empirical one.</summary>
    public string Marginal { get; }

    /// <summary>The least step of the underlying walk.</summary>
    public double Left { get; }

    /// <summary>The greatest step of the underlying walk.</summary>
    public double Right { get; }

    /// <summary>The stitching point, from 0.5 to 1. At 1 there is no stitching.</summary>
    public double Stitch { get; }

    /// <summary>Whether every other value is mirrored, which gives a negative correlation at odd lags.</summary>
    public bool Alternates { get; }

    /// <summary>The data's autocorrelations, from lag 1.</summary>
    public IReadOnlyList<double> Observed { get; }

    /// <summary>The process's autocorrelations at the same lags.</summary>
    public IReadOnlyList<double> Fitted { get; }

    /// <summary>The sum of the squared differences between the two.</summary>
    public double SquareError { get; }

    /// <summary>The process as C#, for a field of a model.</summary>
    public string Expression { get; }

    /// <summary>A draw from the process, for a table's cell.</summary>
    public string TableExpression { get; }

    /// <summary>Sentences on a trend, a poor match, negative values, or data that needs no such process.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private IEnumerable<string> Doubts(Observations data, DistributionFit? marginal)
    {
        double noise = 1 / Math.Sqrt(data.Count);
        if (Observed.All(correlation => Math.Abs(correlation) < 3 * noise))
        {
            yield return "The values look independent, so a plain distribution will do.";
        }

        if (Observed.Zip(Fitted, (observed, fitted) => Math.Abs(observed - fitted)).Max() is var miss && miss > Math.Max(0.15, 3 * noise))
        {
            yield return Invariant($"The best process is a poor fit: it misses an autocorrelation by {miss:0.00}.");
        }

        if (Dependence.Trend(data) is { } trend)
        {
            yield return trend;
        }

        if (marginal is not null && FitWarnings.Negative(marginal) is { } negative)
        {
            yield return negative;
        }
    }
}
