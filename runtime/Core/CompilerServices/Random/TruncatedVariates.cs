using static Compiled.Simulation.CompilerServices.SpecialFunctions;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Exact algorithms for distributions cut to [low, high], however far out that lies. The range is
/// inside the distribution's own, and wider than a point.
/// </summary>
internal static class TruncatedVariates
{
    // A mild truncation is cheapest by drawing again. Changing method after a miss keeps the result exact.
    private const int PlainTries = 4;

    /// <summary>Exponential with mean 1, cut to [0, width].</summary>
    public static double Exponential(ref Xoshiro random, double width) =>
        double.IsPositiveInfinity(width) ? random.NextExponential() : -LogOnePlus(random.NextUnit() * ExpMinusOne(-width));

    public static double Triangular(ref Xoshiro random, double min, double mode, double max, double low, double high)
    {
        // Each side of the peak is a trapezium, measured from the end where the density is zero.
        double width = max - min;
        double peak = Math.Clamp(mode, low, high);
        double rising = low < peak ? (peak - low) / (mode - min) * ((peak - min + (low - min)) / width) : 0;
        double falling = peak < high ? (high - peak) / (max - mode) * ((max - peak + (max - high)) / width) : 0;
        return peak == high || random.NextUnit() * (rising + falling) < rising
            ? min + Ramp(ref random, low - min, peak - min)
            : max - Ramp(ref random, max - high, max - peak);
    }

    /// <summary>Standard normal.</summary>
    public static double Normal(ref Xoshiro random, double low, double high)
    {
        if (low >= 0)
        {
            return NormalTail(ref random, low, high);
        }

        if (high <= 0)
        {
            return -NormalTail(ref random, -high, -low);
        }

        // Either proposal is accepted about half of the time at worst.
        bool wide = high - low > 2.5;
        while (true)
        {
            double x = wide ? random.NextNormal() : low + ((high - low) * random.NextUnit());
            if (wide ? x >= low && x <= high : random.NextExponential() >= 0.5 * x * x)
            {
                return x;
            }
        }
    }

    /// <summary>Standard normal with low at least 0, by Robert's exponential proposal.</summary>
    public static double NormalTail(ref Xoshiro random, double low, double high)
    {
        if (low >= high || low > 1e100)
        {
            return low;
        }

        double lead = 2 / (low + Math.Sqrt((low * low) + 4));
        double rate = low + lead;
        while (true)
        {
            double excess = Exponential(ref random, (high - low) * rate) / rate;
            if (random.NextExponential() >= 0.5 * (excess - lead) * (excess - lead))
            {
                return low + excess;
            }
        }
    }

    public static double Weibull(ref Xoshiro random, double shape, double scale, double low, double high)
    {
        double from = Math.Pow(low / scale, shape);
        double to = Math.Pow(high / scale, shape);
        if (to < Xoshiro.UnitStep)
        {
            // So near zero the density is a plain power, which can be inverted without underflow.
            double share = Math.Pow(low / high, shape);
            return high * Math.Pow(share + ((1 - share) * random.NextUnit()), 1 / shape);
        }

        return double.IsPositiveInfinity(from) ? low : scale * Math.Pow(from + Exponential(ref random, to - from), 1 / shape);
    }

    /// <summary>NaN if the range is beyond what a double can resolve.</summary>
    public static double Gamma(ref Xoshiro random, double shape, double scale, double low, double high)
    {
        for (int i = 0; i < PlainTries; i++)
        {
            double x = scale * Variates.Gamma(ref random, shape);
            if (x >= low && x <= high)
            {
                return x;
            }
        }

        double peak = Math.Clamp(shape * scale, Math.Max(low, double.Epsilon), high);
        double logPeak = Math.Log(peak);
        var density = new LogOfGamma(shape, peak / scale);
        return peak * Math.Exp(LogConcave.Offset(ref random, density, logPeak - Math.Log(low), Math.Log(high) - logPeak));
    }

    /// <inheritdoc cref="Gamma"/>
    public static double Beta(ref Xoshiro random, double alpha, double beta, double low, double high)
    {
        for (int i = 0; i < PlainTries; i++)
        {
            double x = Variates.Beta(ref random, alpha, beta);
            if (x >= low && x <= high)
            {
                return x;
            }
        }

        double from = Math.Log(low / (1 - low));
        double to = Math.Max(from, Math.Log(high / (1 - high)));
        double peak = Math.Clamp(Math.Log(alpha) - Math.Log(beta), from, to);
        return Logistic(peak + LogConcave.Offset(ref random, new LogitOfBeta(alpha, beta, peak), peak - from, to - peak));
    }

    /// <summary>The bounds are whole numbers.</summary>
    public static double Poisson(ref Xoshiro random, double mean, double low, double high)
    {
        for (int i = 0; i < PlainTries; i++)
        {
            int count = Variates.Poisson(ref random, mean);
            if (count >= low && count <= high)
            {
                return count;
            }
        }

        double peak = Math.Clamp(Math.Floor(mean), low, high);
        return peak + LogConcave.Offset(ref random, new PoissonMass(mean, peak), peak - low, high - peak);
    }

    /// <summary>The index of a value in the range, by weight, or -1 if none there has any.</summary>
    public static int Index(ref Xoshiro random, ReadOnlySpan<double> values, ReadOnlySpan<double> weights, double low, double high)
    {
        double total = 0;
        for (int i = 0; i < values.Length; i++)
        {
            total += values[i] >= low && values[i] <= high ? weights[i] : 0;
        }

        double target = random.NextUnit() * total;
        int chosen = -1;
        for (int i = 0; i < values.Length && target >= 0; i++)
        {
            if (values[i] >= low && values[i] <= high && weights[i] > 0)
            {
                chosen = i;
                target -= weights[i];
            }
        }

        return chosen;
    }

    // A density in proportion to x, on [near, far].
    private static double Ramp(ref Xoshiro random, double near, double far)
    {
        double share = near / far * (near / far);
        return far * Math.Sqrt(share + ((1 - share) * random.NextUnit()));
    }

    // The logarithm of a gamma variate and the logit of a beta variate are log-concave for every shape.
    private readonly struct LogOfGamma(double shape, double peak) : LogConcave.IDensity
    {
        public bool IsDiscrete => false;

        public double DropAt(double offset) => (peak * ExpMinusOne(offset)) - (shape * offset);
    }

    private readonly struct LogitOfBeta(double alpha, double beta, double peak) : LogConcave.IDensity
    {
        private readonly double atPeak = (alpha * Softplus(-peak)) + (beta * Softplus(peak));

        public bool IsDiscrete => false;

        public double DropAt(double offset) => (alpha * Softplus(-peak - offset)) + (beta * Softplus(peak + offset)) - atPeak;
    }

    private readonly struct PoissonMass(double mean, double peak) : LogConcave.IDensity
    {
        private readonly double atPeak = LogPoissonMass(peak, mean);

        public bool IsDiscrete => true;

        public double DropAt(double offset) => atPeak - LogPoissonMass(peak + offset, mean);
    }
}
