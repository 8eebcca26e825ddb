namespace Compiled.Simulation.Analysis;

/// <summary>Tail areas and their inverses. They are taken from the beta function, since MathNet's own quantiles of t and F give up far out in the tail.</summary>
internal static class Tails
{
    /// <summary>The probability that an F variate exceeds a value.</summary>
    public static double Fisher(double value, double above, double below) =>
        value >= 0 && above > 0 && below > 0 ? MathNet.Numerics.SpecialFunctions.BetaRegularized(below / 2, above / 2, below / (below + (above * value))) : double.NaN;

    /// <summary>The value that an F variate exceeds with a probability.</summary>
    public static double FisherCritical(double tail, double above, double below)
    {
        (double low, double high) = (-200, 200);
        for (int step = 0; step < 60; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Fisher(Math.Exp(middle), above, below) > tail ? (middle, high) : (low, middle);
        }

        return above > 0 && below > 0 ? Math.Exp((low + high) / 2) : double.NaN;
    }

    public static double StudentCritical(double confidence, double degrees) =>
        degrees >= 1 && double.IsInteger(degrees) ? StudentT.Critical(confidence, (int)Math.Min(degrees, int.MaxValue)) : Math.Sqrt(FisherCritical(1 - confidence, 1, degrees));
}
