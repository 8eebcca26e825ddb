using static Compiled.Simulation.CompilerServices.SpecialFunctions;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The normal, gamma and beta distribution functions, and their inverses.</summary>
internal static class TailFunctions
{
    private const double Precision = 1e-15;
    private const double Tiny = 1e-300;
    private const int MostTerms = 10_000_000;
    private const int MostSteps = 100;

    /// <summary>A law on the whole line with a log-concave density, on whose tails Newton's method cannot go astray.</summary>
    private interface ICurve
    {
        Tails At(double y, out double logDensity);
    }

    public static Tails Normal(double z) => default(NormalCurve).At(z, out _);

    public static Tails Gamma(double shape, double x) => new LogOfGamma(shape).At(Math.Log(x), out _);

    public static Tails Beta(double alpha, double beta, double x) => new LogitOfBeta(alpha, beta).At(Math.Log(x) - LogOnePlus(-x), out _);

    public static double InverseNormal(Tails target)
    {
        // Hastings's approximation is right to three places.
        double t = Math.Sqrt(-2 * Math.Min(target.Lower, target.Upper));
        double guess = t - ((2.515517 + (t * (0.802853 + (t * 0.010328)))) / (1 + (t * (1.432788 + (t * (0.189269 + (t * 0.001308)))))));
        return Solve(default(NormalCurve), target, target.IsLow ? -guess : guess, double.PositiveInfinity);
    }

    // The upper tail falls doubly exponentially in ln x, so a long step into it would take long to undo.
    public static double InverseGamma(double shape, Tails target) => Math.Exp(Solve(new LogOfGamma(shape), target, Math.Log(shape), longestRise: 2));

    public static double InverseBeta(double alpha, double beta, Tails target) =>
        Logistic(Solve(new LogitOfBeta(alpha, beta), target, Math.Log(alpha) - Math.Log(beta), double.PositiveInfinity));

    private static double Solve<TCurve>(TCurve curve, Tails target, double y, double longestRise)
        where TCurve : struct, ICurve
    {
        double wanted = Math.Min(target.Lower, target.Upper);
        if (double.IsNegativeInfinity(wanted))
        {
            return target.IsLow ? double.NegativeInfinity : double.PositiveInfinity;
        }

        for (int step = 0; step < MostSteps; step++)
        {
            Tails here = curve.At(y, out double logDensity);
            double tail = target.IsLow ? here.Lower : here.Upper;
            y += Math.Min(longestRise, (target.IsLow ? wanted - tail : tail - wanted) * Math.Exp(tail - logDensity));

            // The step just taken has squared this error.
            if (!(Math.Abs(wanted - tail) > 1e-8 * Math.Max(1, -wanted * 1e-4)))
            {
                break;
            }
        }

        return y;
    }

    // One term of a continued fraction, by Lentz's method.
    private static double Lentz(double numerator, double denominator, ref double c, ref double d)
    {
        d = denominator + (numerator * d);
        c = denominator + (numerator / c);
        (c, d) = (Math.Abs(c) < Tiny ? Tiny : c, 1 / (Math.Abs(d) < Tiny ? Tiny : d));
        return c * d;
    }

    private readonly struct NormalCurve : ICurve
    {
        private static readonly LogOfGamma HalfSquare = new(0.5);

        public Tails At(double y, out double logDensity)
        {
            logDensity = (-0.5 * y * y) - HalfLogTwoPi;
            Tails outer = Tails.OfUpper(HalfSquare.At(Math.Log(0.5 * y * y), out _).Upper - Math.Log(2));
            return y < 0 ? outer.Swapped : outer;
        }
    }

    private readonly struct LogOfGamma(double shape) : ICurve
    {
        private readonly double logNorm = LogGamma(shape);

        public Tails At(double y, out double logDensity)
        {
            double x = Math.Exp(y);
            logDensity = (shape * y) - x - logNorm;
            if (double.IsPositiveInfinity(x))
            {
                return Tails.All;
            }

            if (x < shape + 4)
            {
                double sum = 1;
                for ((double term, int n) = (1, 1); term > sum * Precision && n < MostTerms; n++)
                {
                    sum += term *= x / (shape + n);
                }

                return Tails.OfLower(logDensity + Math.Log(sum / shape));
            }

            double fraction = x + 1 - shape;
            (double c, double d, double factor) = (fraction, 0, 0);
            for (int n = 1; Math.Abs(factor - 1) > Precision && n < MostTerms; n++)
            {
                fraction *= factor = Lentz(n * (shape - n), x + 1 - shape + (2.0 * n), ref c, ref d);
            }

            return Tails.OfUpper(logDensity - Math.Log(fraction));
        }
    }

    private readonly struct LogitOfBeta(double alpha, double beta) : ICurve
    {
        private readonly double logNorm = LogGamma(alpha) + LogGamma(beta) - LogGamma(alpha + beta);

        public Tails At(double y, out double logDensity)
        {
            logDensity = -(alpha * Softplus(-y)) - (beta * Softplus(y)) - logNorm;
            return Logistic(y) < (alpha + 1) / (alpha + beta + 2)
                ? Tails.OfLower(logDensity - Math.Log(alpha * Fraction(alpha, beta, Logistic(y))))
                : Tails.OfUpper(logDensity - Math.Log(beta * Fraction(beta, alpha, Logistic(-y))));
        }

        private static double Fraction(double a, double b, double x)
        {
            (double fraction, double c, double d, double factor) = (1, 1, 0, 0);
            for (double m = 0; Math.Abs(factor - 1) > Precision && m < MostTerms; m++)
            {
                fraction *= Lentz(-(a + m) * (a + b + m) * x / ((a + (2 * m)) * (a + (2 * m) + 1)), 1, ref c, ref d);
                fraction *= factor = Lentz((m + 1) * (b - m - 1) * x / ((a + (2 * m) + 1) * (a + (2 * m) + 2)), 1, ref c, ref d);
            }

            return fraction;
        }
    }
}
