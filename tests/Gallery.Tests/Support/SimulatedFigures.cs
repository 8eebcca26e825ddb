namespace Compiled.Simulation.Tests;

/// <summary>The rule by which a run agrees with a rounded figure from an independent simulation.</summary>
internal static class SimulatedFigures
{
    /// <summary>The run is at least a third as precise, and the means differ by no more than their errors and the rounding. A decimal keeps its last digit.</summary>
    public static void MeetsReference(this StatisticResult actual, decimal mean, double halfWidth)
    {
        double tolerance = 2 * double.Hypot(actual.HalfWidth, halfWidth) + 0.5 * Math.Pow(10, -mean.Scale);
        Assert.True(actual.HalfWidth > 0 && actual.HalfWidth <= 3 * halfWidth, $"{actual} cannot be compared with a half-width of {halfWidth}.");
        Assert.True(Math.Abs(actual.Mean - (double)mean) <= tolerance, $"{actual} is not within {tolerance} of {mean}.");
    }
}
