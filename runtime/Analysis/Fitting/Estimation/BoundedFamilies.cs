using static MathNet.Numerics.SpecialFunctions;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Estimates the families with two bounds: uniform, triangular and beta.</summary>
internal static class BoundedFamilies
{
    private delegate (Law Law, double Score) Estimator(Points points, double min, double max);

    public static IEnumerable<(Law Law, int Estimated)> Forms(Family family, Observations data, FitOptions options)
    {
        if (family == Family.Uniform)
        {
            // Its bounds count even when given, since they are nearly always read off the data.
            yield return (new Law(family, [options.Minimum ?? data.BoundBelow(data.Step / 2), options.Maximum ?? data.Max + (data.Step / 2)]), 2);
            yield break;
        }

        bool isBeta = family == Family.Beta;
        Estimator estimate = options.Method == FitMethod.Moments ? (isBeta ? BetaByMoments : TriangularByMoments) : isBeta ? BetaByLikelihood : TriangularByLikelihood;
        if (isBeta && options is { Minimum: null, Maximum: null } && data is { Min: > 0, Max: < 1 })
        {
            yield return (estimate(data.All, 0, 1).Law, 2);
        }

        (double min, double max) = options.Method == FitMethod.Moments
            ? (options.Minimum ?? data.BoundBelow(data.MarginBelow), options.Maximum ?? data.Max + data.MarginAbove)
            : BestBounds(estimate, data, options, reach: (isBeta ? 5 : 1) * data.Range);

        // A value on a bound of 0 can only have been rounded down to it.
        Law law = estimate(data.All, min == data.Min && options.Minimum is null ? min - data.MarginBelow : min, max).Law;
        if (min == data.Min && options.Minimum is null)
        {
            law = isBeta ? new Law(family, law.Arguments, min, max - min) : new Law(family, [min, .. law.Arguments[1..]]);
        }

        yield return (law, (isBeta ? 2 : 1) + (options.Minimum is null ? 1 : 0) + (options.Maximum is null ? 1 : 0));
    }

    private static (double Min, double Max) BestBounds(Estimator estimate, Observations data, FitOptions options, double reach)
    {
        (double Max, double Score) Above(double min)
        {
            if (options.Maximum is { } known)
            {
                return (known, estimate(data.Condensed, min, known).Score);
            }

            (double gap, double score) = Search.Maximum(data.MarginAbove, reach, gap => estimate(data.Condensed, min, data.Max + gap).Score);
            return (data.Max + gap, score);
        }

        double widest = data.Min == 0 ? data.MarginBelow : data.Min > 0 ? Math.Min(data.Min, reach) : reach;
        double min = options.Minimum ?? data.Min - (widest <= data.MarginBelow ? widest : Search.Maximum(data.MarginBelow, widest, gap => Above(data.Min - gap).Score).At);
        return (data.Min >= 0 && options.Minimum is null ? Math.Max(0, min) : min, Above(min).Max);
    }

    private static (Law, double) TriangularByMoments(Points points, double min, double max) =>
        (new Law(Family.Triangular, [min, Math.Clamp((3 * points.Mean) - min - max, min, max), max]), 0);

    // The most likely mode is one of the values, so running sums try them all in one pass.
    private static (Law, double) TriangularByLikelihood(Points points, double min, double max)
    {
        (double rising, double falling, int before) = (0, 0, 0);
        (double mode, double best) = (points.Values[0], double.NegativeInfinity);
        for (int i = 0; i < points.Values.Length; i++)
        {
            // A value on a given bound has to be the mode. The floor keeps the sums finite, and makes it win.
            (double up, double down) = (Math.Log(Math.Max(points.Values[i] - min, 1e-300)), Math.Log(Math.Max(max - points.Values[i], 1e-300)));
            (rising, falling, before) = (rising + (points.Weights[i] * up), falling + (points.Weights[i] * down), before + points.Weights[i]);
            double score = rising - (before * up) - falling - ((points.Count - before) * down);
            (mode, best) = score > best ? (points.Values[i], score) : (mode, best);
        }

        return (new Law(Family.Triangular, [min, mode, max]), ((best + falling) / points.Count) - Math.Log(max - min));
    }

    private static (Law, double) BetaByMoments(Points points, double min, double max)
    {
        (double alpha, double beta) = Shapes(points, min, max, points.Variance * points.Count / (points.Count - 1));
        return alpha > 0 ? (new Law(Family.Beta, [alpha, beta], min, max - min), 0) : throw new FitException("The values vary too much for a Beta distribution on these bounds.");
    }

    // Newton's method, from the estimate by moments.
    private static (Law, double) BetaByLikelihood(Points points, double min, double max)
    {
        (double below, double above) = (points.Average(x => Math.Log((x - min) / (max - min))), points.Average(x => Math.Log((max - x) / (max - min))));
        if (!double.IsFinite(below + above))
        {
            throw new FitException("A value lies on a bound, where a Beta distribution has no finite likelihood. Widen the bounds.");
        }

        (double alpha, double beta) = Shapes(points, min, max, points.Variance);
        (alpha, beta) = (Math.Max(alpha, 1e-3), Math.Max(beta, 1e-3));
        for (int round = 0; round < 50; round++)
        {
            (double both, double cross) = (DiGamma(alpha + beta), TriGamma(alpha + beta));
            (double offA, double offB) = (DiGamma(alpha) - both - below, DiGamma(beta) - both - above);
            (double slopeA, double slopeB) = (TriGamma(alpha) - cross, TriGamma(beta) - cross);
            double determinant = (slopeA * slopeB) - (cross * cross);
            (double changeA, double changeB) = (((slopeB * offA) + (cross * offB)) / determinant, ((slopeA * offB) + (cross * offA)) / determinant);
            if (!((Math.Abs(changeA) / alpha) + (Math.Abs(changeB) / beta) > 1e-8))
            {
                break;
            }

            (alpha, beta) = (Math.Max(alpha - changeA, alpha / 2), Math.Max(beta - changeB, beta / 2));
        }

        return (new Law(Family.Beta, [alpha, beta], min, max - min), ((alpha - 1) * below) + ((beta - 1) * above) - BetaLn(alpha, beta) - Math.Log(max - min));
    }

    private static (double Alpha, double Beta) Shapes(Points points, double min, double max, double variance)
    {
        double mean = (points.Mean - min) / (max - min);
        double sum = (mean * (1 - mean) * (max - min) * (max - min) / variance) - 1;
        return (mean * sum, (1 - mean) * sum);
    }

    // It only steers the iteration, so a central difference is exact enough.
    private static double TriGamma(double x) => (DiGamma(x * 1.0001) - DiGamma(x * 0.9999)) / (x * 0.0002);
}
