namespace Benchmarks.SingleQueue;

/// <summary>What every contestant must work out: the queue's length over time, and the customers' times in system.</summary>
public readonly record struct QueueStatistics(
    double MeanLength,
    double MinLength,
    double MaxLength,
    double Served,
    double MeanTime,
    double TimeVariance,
    double MinTime,
    double MaxTime);
