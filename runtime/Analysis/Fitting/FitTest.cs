namespace Compiled.Simulation.Analysis;

/// <summary>The result of a test of goodness of fit.</summary>
/// <param name="Statistic">Larger is worse.</param>
/// <param name="P">The chance of so large a statistic if the fit is right. Null if no degree of freedom is left.</param>
/// <param name="IsOptimistic">Whether <paramref name="P"/> is too high, because it ignores that the parameters came from the same data.</param>
/// <param name="DegreesOfFreedom">Those of a chi-square test.</param>
public sealed record FitTest(double Statistic, double? P, bool IsOptimistic, int? DegreesOfFreedom = null);
