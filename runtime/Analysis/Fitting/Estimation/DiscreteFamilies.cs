using static System.FormattableString;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Estimates the families of whole numbers by maximum likelihood.</summary>
internal static class DiscreteFamilies
{
    private const double LargestCount = 100_000;

    public static IEnumerable<(Law Law, int Estimated)> Forms(Family family, Observations data, FitOptions options)
    {
        if (!data.IsWhole || Math.Max(data.Max, -data.Min) > LargestCount)
        {
            throw new FitException(Invariant($"The {family} family is fitted only to whole numbers up to {LargestCount}."));
        }

        // Counts start at 0 and sizes at 1. A start other than the family's own is one more parameter, but the geometric is at home with both.
        double[] starts = options.Minimum is { } known ? [Math.Ceiling(known)] : [.. new[] { 0, 1, data.Min }.Distinct().Where(start => start <= data.Min)];
        bool IsFree(double start) => options.Minimum is not null || start == 0 || (start == 1 && family == Family.Geometric);
        (Law, int)[] forms = [.. from start in starts
                                 let law = Estimate(family, data, start)
                                 where law is not null
                                 select (law, law.Arguments.Length + (IsFree(start) ? 0 : 1))];
        return forms is not [] ? forms
            : throw new FitException(family == Family.Binomial ? "The variance is not below the mean, as a Binomial's is." : "The variance is not above the mean, as a NegativeBinomial's is.");
    }

    private static Law? Estimate(Family family, Observations data, double start)
    {
        (double mean, double variance) = (data.All.Mean - start, data.All.Variance);
        switch (family)
        {
            case Family.Poisson:
                return new Law(family, [mean], start);
            case Family.Geometric:
                return new Law(family, [1 / (mean + 1)], start - 1);
            case Family.Binomial when variance < mean:
                double most = data.Max - start;
                Law Binomial(double trials) => new(family, [trials, mean / trials], start);
                return Binomial(Math.Round(Search.Maximum(most, 1000 * most, trials => data.All.Average(Binomial(Math.Round(trials)).LogDensity)).At));
            case Family.NegativeBinomial when variance > mean:
                double guess = Math.Min(1e5, mean * mean / (variance - mean));
                Law NegativeBinomial(double r) => new(family, [r, r / (r + mean)], start);
                return NegativeBinomial(Search.Maximum(guess / 100, guess * 100, r => data.All.Average(NegativeBinomial(r).LogDensity)).At);
            default:
                return null;
        }
    }
}
