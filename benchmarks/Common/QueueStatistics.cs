using Compiled.Simulation;

namespace Benchmarks.Common;

/// <summary>What every contestant must work out: the queue's length over time, and the customers' times in system.</summary>
public readonly record struct QueueStatistics(
    double MeanLength,
    double MinLength,
    double MaxLength,
    double Served,
    double MeanTime,
    double TimeVariance,
    double MinTime,
    double MaxTime)
{
    /// <summary>The figures of a compiled model, which calls them Q and TimeInSystem unless told otherwise.</summary>
    public static QueueStatistics Of(RunResult result, string queue = "Q", string times = "TimeInSystem")
    {
        StatisticResult length = result[queue];
        StatisticResult time = result[times];
        return new(length.Mean, length.Min, length.Max, time.Count, time.Mean, time.StandardDeviation * time.StandardDeviation, time.Min, time.Max);
    }
}
