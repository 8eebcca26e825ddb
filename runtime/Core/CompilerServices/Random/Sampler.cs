using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>One random stream, held by value in a field of the model. It must not be copied once it is in use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial struct Sampler
{
    private readonly int site;
    private readonly bool paired;

    // All ones in the second run of an antithetic pair, and otherwise zero.
    private readonly sbyte mirror;
    private Xoshiro random;
    private ExponentialBlock exponentials;

    internal Sampler(Xoshiro random, int site, ExponentialBlock exponentials, Pairing pairing = Pairing.None)
    {
        (paired, mirror) = (pairing != Pairing.None, (sbyte)(pairing == Pairing.Second ? -1 : 0));
        this.exponentials = exponentials;
        this.random = random;
        this.site = site;
    }

    /// <summary>Draws from the exponential distribution with this mean (not rate).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exp(double mean)
    {
        DrawChecks.Exp(mean, in site);
        return mean * exponentials.Next(ref random);
    }

    /// <summary>How many times <see cref="ReservedExp"/> may be called.</summary>
    public int Reserve() => exponentials.Reserve(ref random);

    /// <summary>How many variates a cursor may read, looking one further. None if the mean is bad, so that a plain draw reports it.</summary>
    public int Reserve(double mean) => DrawChecks.IsSize(mean) ? Reserve() - 1 : 0;

    /// <summary>Hands the reserved variates to a cursor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ExpCursor Lend() => exponentials.Lend();

    /// <summary>Carries on from where a cursor has stopped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeBack(ExpCursor cursor) => exponentials.TakeBack(cursor);

    /// <summary>The same number as <see cref="Exp(double)"/>, with no test whether one is ready.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReservedExp(double mean)
    {
        DrawChecks.Exp(mean, in site);
        return mean * exponentials.NextReserved();
    }

    /// <summary>Draws a real number evenly between min and max.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform(double min, double max)
    {
        DrawChecks.Uniform(min, max, in site);
        return min + ((max - min) * Unit());
    }

    /// <summary>Draws from the triangular distribution between min and max that peaks at mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Triangular(double min, double mode, double max)
    {
        DrawChecks.Triangular(min, mode, max, in site);
        return Variates.Triangular(Unit(), min, mode, max);
    }

    /// <summary>Draws from the normal distribution with this mean and standard deviation; the result can be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal(double mean, double sd)
    {
        DrawChecks.Normal(mean, sd, in site);
        return paired ? Invert(LawKind.Normal, mean, sd) : mean + (sd * random.NextNormal());
    }

    /// <summary>Draws from the lognormal distribution; mean and sd are those of the result, not of its logarithm.</summary>
    public double Lognormal(double mean, double sd)
    {
        DrawChecks.Lognormal(mean, sd, in site);
        return paired ? Invert(LawKind.Lognormal, mean, sd) : Variates.Lognormal(mean, Variates.LognormalSigma(mean, sd), random.NextNormal());
    }

    /// <summary>Draws the sum of a number of exponential phases, each with mean phaseMean.</summary>
    public double Erlang(int phases, double phaseMean)
    {
        DrawChecks.Erlang(phases, phaseMean, in site);
        return paired ? Invert(LawKind.Gamma, phases, phaseMean) : phaseMean * Variates.Gamma(ref random, phases);
    }

    /// <summary>Draws from the gamma distribution, whose mean is shape times scale.</summary>
    public double Gamma(double shape, double scale)
    {
        DrawChecks.Gamma(shape, scale, in site);
        return paired ? Invert(LawKind.Gamma, shape, scale) : scale * Variates.Gamma(ref random, shape);
    }

    /// <summary>Draws from the beta distribution between 0 and 1, whose mean is alpha / (alpha + beta).</summary>
    public double Beta(double alpha, double beta)
    {
        DrawChecks.Beta(alpha, beta, in site);
        return paired ? Invert(LawKind.Beta, alpha, beta) : Variates.Beta(ref random, alpha, beta);
    }

    /// <summary>Draws from the Weibull distribution with this shape and scale.</summary>
    public double Weibull(double shape, double scale)
    {
        DrawChecks.Weibull(shape, scale, in site);
        double unscaled = Math.Pow(paired ? Invert(LawKind.Weibull, 1, 1) : random.NextExponential(), 1 / shape);
        return scale == 0 ? 0 : scale * unscaled;
    }

    /// <summary>Draws a count from the Poisson distribution with this mean.</summary>
    public int Poisson(double mean)
    {
        DrawChecks.Poisson(mean, in site);
        return paired ? (int)Invert(LawKind.Poisson, mean) : Variates.Poisson(ref random, mean);
    }

    /// <summary>Draws true with this probability.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Bernoulli(double probability)
    {
        DrawChecks.Bernoulli(probability, in site);
        return paired ? Unit() >= 1 - probability : random.NextUnit() < probability;
    }

    /// <summary>Draws an index from 0, in proportion to weights that need not sum to 1.</summary>
    public int Discrete(scoped ReadOnlySpan<double> weights) => Variates.Index(Unit(), weights, DrawChecks.TotalOf(weights, site));

    /// <summary>The same, or -1 without a draw if every weight is zero.</summary>
    public int Choose(scoped ReadOnlySpan<double> weights) => weights.ContainsAnyExcept(0.0) ? Discrete(weights) : -1;

    /// <summary>Draws one of the values, in proportion to weights that need not sum to 1.</summary>
    public double Discrete(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        DrawChecks.Values(values, weights, site);
        return paired && DrawChecks.TotalOf(weights, site) > 0 ? ListedQuantiles.Discrete(Unit(), values, weights, double.MinValue, double.MaxValue) : values[Discrete(weights)];
    }
}
