using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Exact algorithms for the whole distributions. The arguments have been checked.</summary>
internal static class Variates
{
    private const double LargePoissonMean = 10;
    private const int FewTrials = 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Triangular(double unit, double min, double mode, double max)
    {
        double width = max - min;
        return unit * width < mode - min
            ? min + (width * Math.Sqrt(unit * ((mode - min) / width)))
            : width == 0 ? min : Math.Max(min, max - (width * Math.Sqrt((1 - unit) * ((max - mode) / width))));
    }

    /// <summary>The standard deviation of the logarithm of a lognormal variate.</summary>
    public static double LognormalSigma(double mean, double sd)
    {
        double ratio = sd == 0 ? 0 : sd / mean;
        return Math.Sqrt(ratio < 1e100 ? SpecialFunctions.LogOnePlus(ratio * ratio) : 2 * (Math.Log(sd) - Math.Log(mean)));
    }

    /// <summary>The lognormal variate that belongs to a standard normal one.</summary>
    public static double Lognormal(double mean, double sigma, double normal) => mean * Math.Exp(sigma * (normal - (0.5 * sigma)));

    /// <summary>Gamma with scale 1.</summary>
    public static double Gamma(ref Xoshiro random, double shape) => shape switch
    {
        > 1 => GammaFromOne(ref random, shape),
        1 => random.NextExponential(),
        0 => 0,
        _ => GammaFromOne(ref random, shape + 1) * Math.Exp(-random.NextExponential() / shape),
    };

    public static double Beta(ref Xoshiro random, double alpha, double beta)
    {
        double least = Math.Min(alpha, beta);
        if (least >= 1)
        {
            double part = 0.5 * Gamma(ref random, alpha);
            return part / (part + (0.5 * Gamma(ref random, beta)));
        }

        // Gammas of small shape underflow, so their ratio is formed as a logarithm.
        double logRatio = Math.Log(GammaFromOne(ref random, alpha + 1) / GammaFromOne(ref random, beta + 1));
        double shrinkage = (random.NextExponential() * (least / beta)) - (random.NextExponential() * (least / alpha));
        return SpecialFunctions.Logistic(logRatio + (shrinkage / least));
    }

    public static int Poisson(ref Xoshiro random, double mean) =>
        mean < LargePoissonMean ? PoissonByInversion(ref random, mean) : PoissonByRejection(ref random, mean);

    /// <summary>The middle one of the trials' uniform numbers is a beta variate, which settles half of them at once.</summary>
    public static int Binomial(ref Xoshiro random, int trials, double probability)
    {
        int successes = 0;
        while (trials > FewTrials && probability is > 0 and < 1)
        {
            int rank = (trials / 2) + 1;
            double middle = Beta(ref random, rank, trials - rank + 1);
            (successes, trials, probability) = middle < probability
                ? (successes + rank, trials - rank, (probability - middle) / (1 - middle))
                : (successes, rank - 1, probability / middle);
        }

        for (; trials > 0 && probability is > 0 and < 1; trials--)
        {
            successes += random.NextUnit() < probability ? 1 : 0;
        }

        return probability >= 1 ? successes + trials : successes;
    }

    /// <summary>An index, given the positive sum of the weights.</summary>
    public static int Index(double unit, ReadOnlySpan<double> weights, double total)
    {
        double target = unit * total;
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += weights[i];
            if (target < sum)
            {
                return i;
            }
        }

        // Only a subnormal total can round the target up to itself.
        return weights.LastIndexOfAnyExcept(0.0);
    }

    // Marsaglia and Tsang's method, for a shape of at least 1.
    private static double GammaFromOne(ref Xoshiro random, double shape)
    {
        double d = shape - (1.0 / 3);
        double c = 1 / (3 * Math.Sqrt(d));
        while (true)
        {
            double normal = random.NextNormal();
            double root = 1 + (c * normal);
            if (root <= 0)
            {
                continue;
            }

            double cube = root * root * root;
            double square = normal * normal;
            double unit = random.NextUnit();
            if (unit < 1 - (0.0331 * square * square) || Math.Log(unit) < (0.5 * square) + (d * (1 - cube + Math.Log(cube))))
            {
                return d * cube;
            }
        }
    }

    private static int PoissonByInversion(ref Xoshiro random, double mean)
    {
        while (true)
        {
            // Rounding can leave the masses a little short of the target; then it is drawn again.
            double target = random.NextUnit();
            double mass = Math.Exp(-mean);
            for (int count = 0; mass > 0; mass *= mean / ++count)
            {
                if (target < mass)
                {
                    return count;
                }

                target -= mass;
            }
        }
    }

    // Hörmann's transformed rejection with a squeeze (PTRS).
    private static int PoissonByRejection(ref Xoshiro random, double mean)
    {
        double b = 0.931 + (2.53 * Math.Sqrt(mean));
        double a = -0.059 + (0.02483 * b);
        double squeeze = 0.9277 - (3.6224 / (b - 2));
        while (true)
        {
            double u = random.NextUnit() - 0.5;
            double v = 1 - random.NextUnit();
            double margin = 0.5 - Math.Abs(u);
            double count = Math.Floor((((2 * a / margin) + b) * u) + mean + 0.43);
            if (margin >= 0.07 && v <= squeeze)
            {
                return (int)count;
            }

            if (count < 0 || (margin < 0.013 && v > margin))
            {
                continue;
            }

            double hat = (1.1239 + (1.1328 / (b - 3.4))) / ((a / (margin * margin)) + b);
            if (Math.Log(v * hat) <= SpecialFunctions.LogPoissonMass(count, mean))
            {
                return (int)count;
            }
        }
    }
}
