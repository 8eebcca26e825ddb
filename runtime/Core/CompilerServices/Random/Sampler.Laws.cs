using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

// The less common families, and the inversion that every family uses in an antithetic pair.
public partial struct Sampler
{
    internal readonly bool IsPaired => paired;

    /// <summary>Draws the number of successes in some trials.</summary>
    public int Binomial(int trials, double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        (int)Within(LawChecks.Binomial(trials, probability, site), new Draw(nameof(Binomial), [trials, probability], site), atLeast, atMost);

    /// <summary>Draws the number of trials up to and including the first success: 1, 2 and so on.</summary>
    public int Geometric(double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        (int)Within(LawChecks.Geometric(probability, site), new Draw(nameof(Geometric), [probability], site), atLeast, atMost);

    /// <summary>Draws the number of failures before some number of successes: 0, 1 and so on.</summary>
    public int NegativeBinomial(double successes, double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        (int)Within(LawChecks.NegativeBinomial(successes, probability, site), new Draw(nameof(NegativeBinomial), [successes, probability], site), atLeast, atMost);

    /// <summary>Draws from Johnson's law: between xi and xi + lambda if delta is positive, unbounded if it is negative.</summary>
    public double Johnson(double gamma, double delta, double lambda, double xi, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Within(LawChecks.Johnson(gamma, delta, lambda, xi, site), new Draw(nameof(Johnson), [gamma, delta, lambda, xi], site), atLeast, atMost);

    /// <summary>Draws from a density shaped like a house: walls of this height at min and max, and the ridge at mode.</summary>
    public double House(double min, double max, double mode, double height, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Within(LawChecks.House(min, max, mode, height, site), new Draw(nameof(House), [min, max, mode, height], site), atLeast, atMost);

    /// <summary>Draws from the distribution function that joins the values and their cumulative probabilities by straight lines.</summary>
    public double Continuous(ReadOnlySpan<double> cumulative, ReadOnlySpan<double> values)
    {
        LawChecks.Continuous(cumulative, values, site);
        return ListedQuantiles.Continuous(OpenUnit(), cumulative, values);
    }

    /// <summary>Uniform on (0, 1). The numbers of a pair add up to exactly 1.</summary>
    internal double OpenUnit() => ((long)((random.Next() ^ (ulong)(long)mirror) >> 12) + 0.5) * (2 * Xoshiro.UnitStep);

    /// <summary>Draws from a whole law, the fastest way that this replication allows.</summary>
    internal double From(in Law law) => paired ? law.Quantile(OpenUnit()) : law.Kind switch
    {
        LawKind.Normal => Normal(law.A, law.B),
        LawKind.Lognormal => Lognormal(law.A, law.B),
        LawKind.Gamma => Gamma(law.A, law.B),
        LawKind.Beta => Beta(law.A, law.B),
        LawKind.Weibull => law.A == 1 ? Exp(law.B) : Weibull(law.A, law.B),
        LawKind.Johnson => law.Johnson(random.NextNormal()),
        LawKind.Poisson => Poisson(law.A),
        LawKind.Binomial => Variates.Binomial(ref random, (int)law.A, law.B),
        LawKind.NegativeBinomial when Gamma(law.A, 1) * (1 - law.B) / law.B is var mean => mean <= DrawChecks.MaxPoissonMean ? Poisson(mean) : new Law(LawKind.Poisson, mean).Quantile(OpenUnit()),
        _ => law.Quantile(OpenUnit()),
    };

    // Uniform on [0, 1), mirrored without a branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Unit() => (long)((random.Next() ^ (ulong)(long)mirror) >> 11) * Xoshiro.UnitStep;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Invert(LawKind kind, double a, double b = 0) => new Law(kind, a, b).Quantile(OpenUnit());

    private double Invert(Law law, scoped in Truncation range) => range.IsPoint ? range.Low : range.Contain(law.Quantile(OpenUnit(), range.Low, range.High));

    private double Within(Law law, scoped Draw draw, double atLeast, double atMost)
    {
        double value = Truncation.IsNone(atLeast, atMost) ? From(law) : Invert(law, new Truncation(draw, atLeast, atMost, law.Support.Least, law.Support.Greatest, law.IsWhole));
        return law.IsWhole && value > int.MaxValue ? throw draw.Fault("the count does not fit in an int", atLeast, atMost) : value;
    }
}
