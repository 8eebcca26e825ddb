namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Draws from any density whose logarithm is concave, by rejection under a hat that is flat near the
/// peak and falls exponentially beyond. It needs no distribution function, so far tails cost no accuracy.
/// </summary>
internal static class LogConcave
{
    // At least one proposal in five is accepted, so only overflow in the density can use these up.
    private const int MaxTries = 1000;

    /// <summary>A density, seen from its highest point in the range.</summary>
    public interface IDensity
    {
        /// <summary>Whether only whole offsets occur.</summary>
        bool IsDiscrete { get; }

        /// <summary>How far the log density at an offset lies below that at the peak.</summary>
        double DropAt(double offset);
    }

    /// <summary>An offset from the peak, between -below and above, or NaN if none was found.</summary>
    public static double Offset<TDensity>(ref Xoshiro random, TDensity density, double below, double above)
        where TDensity : struct, IDensity
    {
        Side left = Cover(density, -1, below);
        Side right = Cover(density, 1, above);
        for (int i = 0; i < MaxTries; i++)
        {
            Side side = random.NextUnit() * (left.Area + right.Area) < left.Area ? left : right;
            double distance = random.NextUnit() * side.Area;
            double hatDrop = 0;
            if (distance > side.Flat)
            {
                double fall = random.NextExponential();
                distance = side.Flat + (fall * side.TailScale);
                hatDrop = side.Step + fall;
            }

            distance = density.IsDiscrete ? Math.Round(distance) : distance;
            if (distance <= side.Room && random.NextExponential() >= density.DropAt(side.Sign * distance) - hatDrop)
            {
                return side.Sign * distance;
            }
        }

        return double.NaN;
    }

    private static Side Cover<TDensity>(TDensity density, int sign, double room)
        where TDensity : struct, IDensity
    {
        // Find, within a factor of two, where the density has fallen to 1/e.
        double reach = Math.Min(1, room);
        while (reach < room && density.DropAt(sign * reach) < 1)
        {
            reach *= 2;
        }

        while (!density.IsDiscrete && double.IsNormal(reach) && density.DropAt(sign * reach / 2) > 1)
        {
            reach /= 2;
        }

        // A whole number owns the half unit on each side of it.
        double slack = density.IsDiscrete ? 0.5 : 0;
        if (reach >= room)
        {
            return new Side(sign, room, room + slack, 0, 0, room + slack);
        }

        // By concavity, the chord from the peak lies above the log density from here on.
        double step = density.DropAt(sign * reach);
        return new Side(sign, room, reach + slack, step, reach / step, reach + slack + (Math.Exp(-step) * reach / step));
    }

    /// <summary>The hat on one side: level as far as Flat, then lower by Step in the logarithm and falling.</summary>
    private readonly record struct Side(int Sign, double Room, double Flat, double Step, double TailScale, double Area);
}
