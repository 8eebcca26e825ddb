using Compiled.Simulation.CompilerServices;
using static Compiled.Simulation.CompilerServices.InputChecks;

namespace Compiled.Simulation;

/// <summary>
/// Autocorrelated values with any marginal law, by Melamed's TES (transform, expand, sample). A point
/// walks round a circle of length 1, and each value is the marginal's quantile at that point.
/// </summary>
public sealed class Tes : RandomInput
{
    private readonly Distribution marginal;
    private readonly double left;
    private readonly double right;
    private readonly double stitch;
    private readonly bool alternates;
    private double point;
    private long count;

    /// <summary>Makes a process that has not begun.</summary>
    /// <param name="marginal">The law of each value.</param>
    /// <param name="left">The least step. The narrower the range of steps, the stronger the correlation; a width of 1 leaves none.</param>
    /// <param name="right">The greatest step. Unless it is minus left, the correlation oscillates.</param>
    /// <param name="stitch">Where on the circle the values peak, from 0 to 1. At either end they jump between the extremes.</param>
    /// <param name="alternates">Whether every second point is mirrored (TES-), which makes neighbours correlate negatively.</param>
    public Tes(Distribution marginal, double left, double right, double stitch = 1, bool alternates = false)
    {
        ArgumentNullException.ThrowIfNull(marginal);
        Require(DrawChecks.IsSize(right - left), nameof(Tes), $"left is {left} and right is {right}, but they must be finite, and left must not be greater than right");
        Require(stitch is >= 0 and <= 1, nameof(Tes), $"stitch is {stitch}, but it must be between 0 and 1");
        (this.marginal, this.left, this.right, this.stitch, this.alternates) = (marginal, left, right, stitch, alternates);
    }

    /// <summary>The next value.</summary>
    public double Next() => Move(count == 0 ? Source.Uniform(0, 1) : Source.Uniform(left, right));

    /// <summary>The first step is from 0.</summary>
    internal double Move(double step)
    {
        point += step;
        point -= Math.Floor(point);
        double seen = (count++ & 1) == 1 && alternates ? 1 - point : point;
        double stitched = seen < stitch || stitch == 1 ? seen / stitch : (1 - seen) / (1 - stitch);
        return marginal.Quantile(Math.Clamp(stitched, Xoshiro.UnitStep, 1 - Xoshiro.UnitStep));
    }
}
