namespace Compiled.Simulation;

/// <summary>The mean and range of the numbers added, NaN aside.</summary>
internal struct Average
{
    private double sum;
    private double lost;
    private double min;
    private double max;

    public int Count { get; private set; }

    public readonly double Min => Count > 0 ? min : double.NaN;

    public readonly double Max => Count > 0 ? max : double.NaN;

    // Rounding must not take the mean of equal numbers away from them.
    public readonly double Mean => Count > 0 ? Math.Clamp((double.IsFinite(sum) ? sum + lost : sum) / Count, min, max) : double.NaN;

    public void Add(double value)
    {
        if (double.IsNaN(value))
        {
            return;
        }

        min = Count == 0 || value < min ? value : min;
        max = Count == 0 || value > max ? value : max;
        Count++;

        // Neumaier's summation keeps what each addition rounds away.
        double next = sum + value;
        lost += Math.Abs(sum) >= Math.Abs(value) ? sum - next + value : value - next + sum;
        sum = next;
    }
}
