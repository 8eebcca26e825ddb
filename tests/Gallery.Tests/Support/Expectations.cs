namespace Compiled.Simulation.Tests;

/// <summary>The rules by which a run agrees with a known figure.</summary>
internal static class Expectations
{
    /// <summary>A figure of a model without randomness, up to rounding.</summary>
    public static void Is(this StatisticResult actual, double expected) => Assert.Equal(expected, actual.Mean, tolerance: 1e-12);

    /// <summary>An exact expected value lies within twice the half-width, which is small enough to tell.</summary>
    public static void Estimates(this StatisticResult actual, double exact)
    {
        Assert.InRange(actual.HalfWidth, double.Epsilon, 0.025 * exact);
        Assert.InRange(actual.Mean, exact - 2 * actual.HalfWidth, exact + 2 * actual.HalfWidth);
    }

    /// <summary>The mean agrees with that of an independent simulation, and is at least half as precise.</summary>
    public static void AgreesWith(this StatisticResult actual, double mean, double halfWidth)
    {
        Assert.InRange(actual.HalfWidth, double.Epsilon, 2 * halfWidth);
        double tolerance = 2 * double.Hypot(actual.HalfWidth, halfWidth);
        Assert.InRange(actual.Mean, mean - tolerance, mean + tolerance);
    }
}
