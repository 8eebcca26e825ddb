using static System.Math;
using static MathNet.Numerics.SpecialFunctions;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>A family with its arguments, in the order of the built-in call, times a factor and plus a shift.</summary>
internal sealed class Law
{
    private readonly Func<double, double> cdf;
    private readonly Func<double, double> logDensity;
    private readonly double lowest;
    private readonly double highest;

    public Law(Family family, double[] arguments, double shift = 0, double factor = 1)
    {
        (Family, Arguments, Shift, Factor) = (family, arguments, shift, factor);
        (double a, double b) = (arguments[0], arguments[^1]);
        (lowest, highest) = family switch
        {
            Family.Normal => (double.NegativeInfinity, double.PositiveInfinity),
            Family.Uniform or Family.Triangular => (a, b),
            Family.Beta => (0, 1),
            Family.Binomial => (0, a),
            Family.Geometric => (1, double.PositiveInfinity),
            _ => (0, double.PositiveInfinity),
        };
        (cdf, logDensity) = family switch
        {
            Family.Exponential => new Curves(x => 1 - Exp(-x / a), x => -Log(a) - (x / a)),
            Family.Uniform => new Curves(x => (x - a) / (b - a), _ => -Log(b - a)),
            Family.Normal => Normal(a, b),
            Family.Lognormal => Lognormal(a, b),
            Family.Gamma or Family.Erlang => GammaOf(a, b),
            Family.Weibull => new Curves(x => 1 - Exp(-Pow(x / b, a)), x => Log(a / b) + ((a - 1) * Log(x / b)) - Pow(x / b, a)),
            Family.Triangular => Triangular(a, arguments[1], b),
            Family.Beta => BetaOf(a, b),
            Family.Poisson => new Curves(k => GammaUpperRegularized(k + 1, a), k => (k * Log(a)) - a - GammaLn(k + 1)),
            Family.Geometric => new Curves(k => 1 - Pow(1 - a, k), k => Log(a) + ((k - 1) * Log(1 - a))),
            Family.Binomial => new Curves(k => BetaRegularized(a - k, k + 1, 1 - b), k => BinomialLn((int)a, (int)k) + (k * Log(b)) + ((a - k) * Log(1 - b))),
            _ => NegativeBinomial(a, b),
        };
    }

    public Family Family { get; }

    public double[] Arguments { get; }

    public double Shift { get; }

    public double Factor { get; }

    public bool IsDiscrete => IsDiscreteFamily(Family);

    public string[] Names => Family switch
    {
        Family.Exponential or Family.Poisson => ["mean"],
        Family.Uniform => ["min", "max"],
        Family.Normal or Family.Lognormal => ["mean", "sd"],
        Family.Gamma or Family.Weibull => ["shape", "scale"],
        Family.Erlang => ["phases", "phaseMean"],
        Family.Triangular => ["min", "mode", "max"],
        Family.Beta => ["alpha", "beta"],
        Family.Geometric => ["p"],
        Family.Binomial => ["n", "p"],
        _ => ["r", "p"],
    };

    public static bool IsDiscreteFamily(Family family) => family >= Family.Poisson;

    public double Cdf(double value)
    {
        double x = IsDiscrete ? Floor(value - Shift) : (value - Shift) / Factor;
        return x < lowest || (x == lowest && !IsDiscrete) ? 0 : x >= highest ? 1 : cdf(x);
    }

    /// <summary>For a discrete family, the logarithm of the probability.</summary>
    public double LogDensity(double value) =>
        (value - Shift) / Factor is var x && x >= lowest && x <= highest ? logDensity(x) - (Factor == 1 ? 0 : Log(Factor)) : double.NegativeInfinity;

    public bool IsBound(double value) => (value - Shift) / Factor is var x && (x == lowest || x == highest);

    /// <summary>By bisection, from an interval that is widened until it holds the answer.</summary>
    public double Quantile(double probability, double low, double high)
    {
        while (Cdf(low) >= probability || Cdf(high) < probability)
        {
            (low, high) = (low - (high - low), high + (high - low));
        }

        for (int i = 0; i < 40; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = Cdf(middle) < probability ? (middle, high) : (low, middle);
        }

        return high;
    }

    private static Curves Normal(double mean, double sd) =>
        new(x => Erfc((mean - x) / (sd * Sqrt(2))) / 2, x => -Log(sd * Sqrt(Tau)) - ((x - mean) * (x - mean) / (2 * sd * sd)));

    private static Curves Lognormal(double mean, double sd)
    {
        double variance = Log1p(sd / mean * (sd / mean));
        Curves normal = Normal(Log(mean) - (variance / 2), Sqrt(variance));
        return new(x => normal.Cdf(Log(x)), x => normal.LogDensity(Log(x)) - Log(x));
    }

    private static Curves GammaOf(double shape, double scale)
    {
        double norm = GammaLn(shape) + Log(scale);
        return new(x => GammaLowerRegularized(shape, x / scale), x => (shape == 1 ? 0 : (shape - 1) * Log(x / scale)) - (x / scale) - norm);
    }

    private static Curves Triangular(double min, double mode, double max) => new(
        x => x < mode ? (x - min) * (x - min) / ((max - min) * (mode - min)) : 1 - ((max - x) * (max - x) / ((max - min) * (max - mode))),
        x => Log(2 / (max - min) * (x == mode ? 1 : x < mode ? (x - min) / (mode - min) : (max - x) / (max - mode))));

    private static Curves BetaOf(double alpha, double beta)
    {
        double norm = BetaLn(alpha, beta);
        return new(x => BetaRegularized(alpha, beta, x), x => ((alpha - 1) * Log(x)) + ((beta - 1) * Log(1 - x)) - norm);
    }

    private static Curves NegativeBinomial(double r, double p) =>
        new(k => BetaRegularized(r, k + 1, p), k => GammaLn(k + r) - GammaLn(r) - GammaLn(k + 1) + (r * Log(p)) + (k * Log(1 - p)));

    private readonly record struct Curves(Func<double, double> Cdf, Func<double, double> LogDensity);
}
