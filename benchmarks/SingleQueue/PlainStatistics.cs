namespace Benchmarks.SingleQueue;

/// <summary>The usual way to keep the statistics: a strip of area before each change, and Welford's update.</summary>
internal sealed class PlainStatistics
{
    private double area;
    private double lastChange;
    private int minLength = int.MaxValue;
    private int maxLength = int.MinValue;
    private long served;
    private double meanTime;
    private double squares;
    private double minTime = double.PositiveInfinity;
    private double maxTime = double.NegativeInfinity;

    /// <summary>Notes the length that the queue has had since the last call.</summary>
    public void HoldLength(int length, double now)
    {
        if (now > lastChange)
        {
            area += length * (now - lastChange);
            lastChange = now;
            minLength = Math.Min(minLength, length);
            maxLength = Math.Max(maxLength, length);
        }
    }

    public void AddTime(double time)
    {
        double deviation = time - meanTime;
        meanTime += deviation / ++served;
        squares += deviation * (time - meanTime);
        minTime = double.MinNative(minTime, time);
        maxTime = double.MaxNative(maxTime, time);
    }

    public QueueStatistics Close(int length, double until)
    {
        HoldLength(length, until);
        return new(area / until, minLength, maxLength, served, meanTime, squares / (served - 1), minTime, maxTime);
    }
}
