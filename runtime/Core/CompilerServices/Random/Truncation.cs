using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The part of a distribution's range that <c>atLeast</c> and <c>atMost</c> leave. It is never empty.</summary>
internal readonly ref struct Truncation
{
    private readonly Draw draw;
    private readonly double atLeast;
    private readonly double atMost;

    /// <summary>Cuts a range from least to greatest, which holds only whole numbers if so marked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Truncation(Draw draw, double atLeast, double atMost, double least, double greatest, bool whole = false)
    {
        this.draw = draw;
        this.atLeast = atLeast;
        this.atMost = atMost;
        Low = Math.Max(whole ? Math.Ceiling(atLeast) : atLeast, least);
        High = Math.Min(whole ? Math.Floor(atMost) : atMost, greatest);
        if (!(Low <= High && Low <= double.MaxValue && High >= double.MinValue))
        {
            throw Empty();
        }
    }

    public double Low { get; }

    public double High { get; }

    public double Width => High - Low;

    public bool IsPoint => Low == High;

    public static bool IsNone(double atLeast, double atMost) => atLeast == double.NegativeInfinity && atMost == double.PositiveInfinity;

    /// <summary>Undoes the rounding that can carry a draw from inside the range just past its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Contain(double value) => double.IsNaN(value) ? throw TooFarOut() : Math.Clamp(value, Low, High);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public SiteException Empty() => draw.Fault(
        double.IsNaN(atLeast) ? "atLeast is not a number"
        : double.IsNaN(atMost) ? "atMost is not a number"
        : atLeast > atMost ? "atLeast is greater than atMost"
        : "the distribution has no values within these bounds",
        atLeast,
        atMost);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SiteException TooFarOut() => draw.Fault("the bounds are too far out in the tail to draw from", atLeast, atMost);
}
