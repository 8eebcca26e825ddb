namespace Benchmarks.Common;

/// <summary>The usual time average: a strip of area before each change.</summary>
internal struct PlainAverage()
{
    private double area;
    private double lastChange;
    private int min = int.MaxValue;
    private int max = int.MinValue;

    /// <summary>Notes the value that has held since the last call.</summary>
    public void Hold(int value, double now)
    {
        if (now > lastChange)
        {
            area += value * (now - lastChange);
            lastChange = now;
            min = Math.Min(min, value);
            max = Math.Max(max, value);
        }
    }

    public (double Mean, double Min, double Max) Close(int value, double until)
    {
        Hold(value, until);
        return (area / until, min, max);
    }
}
