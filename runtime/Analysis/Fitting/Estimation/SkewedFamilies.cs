using MathNet.Numerics;
using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Estimates the families that have a least value and no greatest: exponential, lognormal, gamma, Erlang and Weibull.</summary>
internal static class SkewedFamilies
{
    public static IEnumerable<(Law Law, int Estimated)> Forms(Family family, Observations data, FitOptions options)
    {
        double origin = options.Minimum ?? 0;
        bool isExponential = family == Family.Exponential;
        if (data.Min == origin && !isExponential)
        {
            throw new FitException(Invariant($"The data holds {origin}, and a {family} variate is always above {origin}."));
        }

        int estimated = isExponential ? 1 : 2;
        if (data.Min >= origin)
        {
            yield return (Estimate(family, data.All, origin, options.Method), estimated);
        }

        if (options is { Minimum: null, Method: FitMethod.Likelihood } && (isExponential ? data.BoundBelow(data.Step / 2) : BestShift(family, data)) is not 0 and double shift)
        {
            yield return (Estimate(family, data.All, shift, options.Method), estimated + 1);
        }
    }

    public static double[] GammaByMoments(double mean, double variance) => [mean * mean / variance, variance / mean];

    private static double BestShift(Family family, Observations data)
    {
        double widest = data.Min > 0 ? Math.Min(data.Min, 10 * data.Range) : 10 * data.Range;
        double gap = Search.Maximum(data.MarginBelow, widest, gap => data.Condensed.Average(Estimate(family, data.Condensed, data.Min - gap, FitMethod.Likelihood).LogDensity)).At;
        return data.Min - gap;
    }

    private static Law Estimate(Family family, Points points, double shift, FitMethod method)
    {
        double mean = points.Mean - shift;
        double[] arguments = (family, method) switch
        {
            (Family.Exponential, _) => [mean],
            (Family.Lognormal, _) => Lognormal(points, shift),
            (Family.Gamma, FitMethod.Moments) => GammaByMoments(mean, points.Variance),
            (Family.Erlang, FitMethod.Moments) => WithMean(Math.Max(1, Math.Round(mean * mean / points.Variance)), mean),
            (Family.Gamma, _) => WithMean(GammaShape(LogGap(points, shift)), mean),
            (Family.Erlang, _) => WithMean(ErlangPhases(LogGap(points, shift)), mean),
            (_, FitMethod.RankRegression) => WeibullByRanks(points, shift),
            _ => Weibull(points, shift),
        };
        return new Law(family, arguments, shift);
    }

    private static double[] WithMean(double shape, double mean) => [shape, mean / shape];

    private static double[] Lognormal(Points points, double shift)
    {
        double mu = points.Average(x => Math.Log(x - shift));
        double variance = points.Average(x => Math.Log(x - shift) - mu is var off ? off * off : 0);
        double mean = Math.Exp(mu + (variance / 2));
        return [mean, mean * Math.Sqrt(SpecialFunctions.Expm1(variance))];
    }

    /// <summary>The logarithm of the mean less the mean logarithm, which alone decides a gamma's shape.</summary>
    private static double LogGap(Points points, double shift) => Math.Max(1e-12, -points.Average(x => Math.Log((x - shift) / (points.Mean - shift))));

    // ln k - digamma(k) falls, and lies between 1 / 2k and 1 / k.
    private static double GammaShape(double logGap)
    {
        (double low, double high) = (0.5 / logGap, 1 / logGap);
        for (int i = 0; i < 45; i++)
        {
            double shape = (low + high) / 2;
            (low, high) = Math.Log(shape) - SpecialFunctions.DiGamma(shape) > logGap ? (shape, high) : (low, shape);
        }

        return low;
    }

    private static double ErlangPhases(double logGap)
    {
        double Likelihood(double k) => (k * (Math.Log(k) - 1 - logGap)) - SpecialFunctions.GammaLn(k);
        double below = Math.Max(1, Math.Floor(GammaShape(logGap)));
        return Likelihood(below + 1) > Likelihood(below) ? below + 1 : below;
    }

    // Newton's method. Values are divided by the greatest, so that no power overflows.
    private static double[] Weibull(Points points, double shift)
    {
        double greatest = points.Values[^1] - shift;
        double[] logs = Array.ConvertAll(points.Values, x => Math.Log((x - shift) / greatest));
        double meanLog = logs.Select((log, i) => log * points.Weights[i]).Sum() / points.Count;
        double shape = 1.28 / Math.Sqrt(logs.Select((log, i) => (log - meanLog) * (log - meanLog) * points.Weights[i]).Sum() / points.Count);
        for (int round = 0; ; round++)
        {
            (double sum, double first, double second) = (0, 0, 0);
            for (int i = 0; i < logs.Length; i++)
            {
                double power = points.Weights[i] * Math.Exp(shape * logs[i]);
                (sum, first, second) = (sum + power, first + (power * logs[i]), second + (power * logs[i] * logs[i]));
            }

            double centre = first / sum;
            double change = (centre - (1 / shape) - meanLog) / ((second / sum) - (centre * centre) + (1 / (shape * shape)));
            if (!(Math.Abs(change) > 1e-9 * shape) || round == 100)
            {
                return [shape, greatest * Math.Pow(sum / points.Count, 1 / shape)];
            }

            shape = Math.Max(shape - change, shape / 2);
        }
    }

    private static double[] WeibullByRanks(Points points, double shift)
    {
        double[] logs = [.. points.Values.SelectMany((x, i) => Enumerable.Repeat(Math.Log(x - shift), points.Weights[i]))];
        (double intercept, double slope) = Fit.Line(logs, [.. logs.Select((_, i) => Math.Log(-Math.Log(1 - ((i + 0.7) / (logs.Length + 0.4)))))]);
        return [slope, Math.Exp(-intercept / slope)];
    }
}
