using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>A fitted law with its score.</summary>
internal sealed record Candidate(Law Law, int Estimated, double LogLikelihood, double Bic);

/// <summary>Fits a family in each of its forms, plain and shifted, and keeps one.</summary>
internal static class Candidates
{
    // A bound at the edge of the data gains more likelihood by chance than BIC charges for, so it must win clearly.
    private const double StrongEvidence = 6;

    public static Candidate Best(Family family, Observations data, FitOptions options)
    {
        if (!Offers(family, options.Method))
        {
            throw new FitException($"The method {options.Method} does not apply to the {family} family.");
        }

        IEnumerable<(Law Law, int Estimated)> forms = family switch
        {
            Family.Normal => [(new Law(family, [data.All.Mean, Math.Sqrt(data.All.Variance)]), 2)],
            Family.Uniform or Family.Triangular or Family.Beta => BoundedFamilies.Forms(family, data, options),
            _ when Law.IsDiscreteFamily(family) => DiscreteFamilies.Forms(family, data, options),
            _ => SkewedFamilies.Forms(family, data, options),
        };

        // Moments still give an estimate where a value lies on a given bound and so has no likelihood.
        Candidate[] scored = [.. forms.Where(form => IsUsable(form.Law)).Select(form => Score(form.Law, form.Estimated, data))
            .Where(candidate => double.IsFinite(candidate.Bic) || options.Method == FitMethod.Moments)];
        return scored.MinBy(candidate => candidate.Bic + (StrongEvidence * candidate.Estimated))
            ?? throw new FitException(Invariant($"No usable {family} distribution covers the values from {data.Min} to {data.Max}."));
    }

    private static bool Offers(Family family, FitMethod method) => method switch
    {
        FitMethod.Moments => family != Family.Weibull && !Law.IsDiscreteFamily(family),
        FitMethod.RankRegression => family == Family.Weibull,
        _ => true,
    };

    // A gamma or beta with a huge shape is a normal, and its distribution function takes very long.
    private static bool IsUsable(Law law) =>
        Array.TrueForAll(law.Arguments, double.IsFinite) && (law.Family is not (Family.Gamma or Family.Erlang or Family.Beta) || (law.Arguments[0] is > 0 and < 1e5 && law.Arguments[1] > 0));

    private static Candidate Score(Law law, int estimated, Observations data)
    {
        double logLikelihood = data.Count * data.All.Average(value => LogLikelihood(law, value, data.Step));
        logLikelihood = double.IsFinite(logLikelihood) ? logLikelihood : double.NegativeInfinity;
        return new Candidate(law, estimated, logLikelihood, (estimated * Math.Log(data.Count)) - (2 * logLikelihood));
    }

    // A density and a probability cannot be compared. For rounded data, every family is asked for the probability of what was recorded.
    private static double LogLikelihood(Law law, double value, double step) =>
        law.IsDiscrete ? law.LogDensity(value) - Math.Log(step)
        : step > 0 && law.Cdf(value + (step / 2)) - law.Cdf(value - (step / 2)) is > 1e-10 and double mass ? Math.Log(mass / step)
        : law.LogDensity(value);
}
