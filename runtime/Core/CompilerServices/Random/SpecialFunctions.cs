namespace Compiled.Simulation.CompilerServices;

/// <summary>Functions that the base library lacks, or computes too roughly near zero.</summary>
internal static class SpecialFunctions
{
    public const double HalfLogTwoPi = 0.9189385332046728;

    /// <summary>ln(1 + x). The quotient cancels the rounding of 1 + x.</summary>
    public static double LogOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : sum > 2 ? Math.Log(sum) : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>exp(x) - 1.</summary>
    public static double ExpMinusOne(double x)
    {
        double power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) > 0.5 ? power - 1 : (power - 1) * (x / Math.Log(power));
    }

    /// <summary>ln(1 + exp(x)), without overflow.</summary>
    public static double Softplus(double x) => Math.Max(x, 0) + LogOnePlus(Math.Exp(-Math.Abs(x)));

    /// <summary>1 / (1 + exp(-x)), without overflow.</summary>
    public static double Logistic(double x)
    {
        double odds = Math.Exp(-Math.Abs(x));
        return x < 0 ? odds / (1 + odds) : 1 - (odds / (1 + odds));
    }

    /// <summary>The logarithm of the gamma function of a positive number, by Stirling's series from 15 up.</summary>
    public static double LogGamma(double x)
    {
        double product = 1;
        for (; x < 15; x++)
        {
            product *= x;
        }

        double r = 1 / (x * x);
        double correction = ((1.0 / 12) - (r * ((1.0 / 360) - (r * ((1.0 / 1260) - (r * ((1.0 / 1680) - (r / 1188)))))))) / x;
        return ((x - 0.5) * Math.Log(x)) - x + HalfLogTwoPi + correction - Math.Log(product);
    }

    /// <summary>The logarithm of the chance that a Poisson variate equals a whole number.</summary>
    public static double LogPoissonMass(double count, double mean)
    {
        if (count < 16)
        {
            double factorial = 1;
            for (int factor = 2; factor <= count; factor++)
            {
                factorial *= factor;
            }

            return (count * Math.Log(mean)) - mean - Math.Log(factorial);
        }

        // Stirling's series, arranged so that no two huge terms cancel.
        double square = count * count;
        double correction = ((1.0 / 12) - (((1.0 / 360) - (1 / (1260 * square))) / square)) / count;
        double logRatio = mean > count / 2 ? LogOnePlus((mean - count) / count) : Math.Log(mean) - Math.Log(count);
        return (count * logRatio) + (count - mean) - (0.5 * Math.Log(count)) - HalfLogTwoPi - correction;
    }
}
