namespace Benchmarks.Common;

/// <summary>The usual summary of observations: Welford's update.</summary>
internal struct PlainTally()
{
    private long count;
    private double mean;
    private double squares;
    private double min = double.PositiveInfinity;
    private double max = double.NegativeInfinity;

    public void Add(double value)
    {
        double deviation = value - mean;
        mean += deviation / ++count;
        squares += deviation * (value - mean);
        min = double.MinNative(min, value);
        max = double.MaxNative(max, value);
    }

    /// <summary>These observations as the times in system of a queue.</summary>
    public readonly QueueStatistics With((double Mean, double Min, double Max) length) =>
        new(length.Mean, length.Min, length.Max, count, mean, squares / (count - 1), min, max);
}
