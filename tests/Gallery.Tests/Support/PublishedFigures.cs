using static System.FormattableString;

namespace Compiled.Simulation.Tests;

/// <summary>Compares a run with a list of rounded figures, and names all that it misses.</summary>
internal static class PublishedFigures
{
    /// <summary>
    /// Each mean agrees with that of an independent simulation, and is at least a third as precise.
    /// A decimal keeps its trailing zeros, which tell how far the figure was rounded.
    /// </summary>
    public static void Reproduces(this RunResult result, params (string Name, decimal Mean, double HalfWidth)[] figures) =>
        Assert.All(figures, figure => result[figure.Name].MeetsReference(figure.Mean, figure.HalfWidth));

    /// <inheritdoc cref="Reproduces"/>
    public static void MeetsReference(this StatisticResult actual, decimal mean, double halfWidth)
    {
        double tolerance = 2 * double.Hypot(actual.HalfWidth, halfWidth) + 0.5 * Math.Pow(10, -mean.Scale);
        Assert.True(Math.Abs(actual.Mean - (double)mean) <= tolerance, Invariant($"{actual} is off by more than {tolerance:G3}."));
        Assert.True(actual.HalfWidth <= 3 * halfWidth, $"{actual} needs more replications.");
    }

    /// <summary>Each exact long-run value lies within twice the half-width.</summary>
    public static void Estimates(this RunResult result, params (string Name, double Exact)[] figures) =>
        Assert.All(figures, figure => result[figure.Name].Estimates(figure.Exact));

    /// <summary>Each figure of a model without randomness is right to six decimals.</summary>
    public static void Gives(this RunResult result, params (string Name, double Exact)[] figures) =>
        Assert.All(figures, figure => Assert.Equal(figure.Exact, result[figure.Name].Mean, tolerance: 5e-7));
}
