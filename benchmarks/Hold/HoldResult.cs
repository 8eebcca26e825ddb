namespace Benchmarks.Hold;

/// <summary>When the last hold ran, and the sum of all their arguments.</summary>
public readonly record struct HoldResult(double EndTime, double SumOfArguments);
