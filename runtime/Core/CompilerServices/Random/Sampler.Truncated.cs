namespace Compiled.Simulation.CompilerServices;

// The conditional distributions: what lies outside the bounds is never drawn, not moved onto them.
public partial struct Sampler
{
    /// <summary>Draws an exponential variate, given that it lies between atLeast and atMost.</summary>
    public double Exp(double mean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Exp(mean);
        }

        DrawChecks.Exp(mean, in site);
        var range = new Truncation(new Draw(nameof(Exp), [mean], site), atLeast, atMost, 0, mean == 0 ? 0 : double.PositiveInfinity);
        return paired ? Invert(Law.Exp(mean), range)
            : range.IsPoint ? range.Low : range.Contain(range.Low + (mean * TruncatedVariates.Exponential(ref random, range.Width / mean)));
    }

    /// <summary>Draws a uniform variate, given that it lies between atLeast and atMost.</summary>
    public double Uniform(double min, double max, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Uniform(min, max);
        }

        DrawChecks.Uniform(min, max, in site);
        var range = new Truncation(new Draw(nameof(Uniform), [min, max], site), atLeast, atMost, min, max);
        return Uniform(range.Low, range.High);
    }

    /// <summary>Draws a triangular variate, given that it lies between atLeast and atMost.</summary>
    public double Triangular(double min, double mode, double max, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Triangular(min, mode, max);
        }

        DrawChecks.Triangular(min, mode, max, in site);
        var range = new Truncation(new Draw(nameof(Triangular), [min, mode, max], site), atLeast, atMost, min, max);
        return paired ? Invert(Law.Triangular(min, mode, max), range)
            : range.IsPoint ? range.Low : range.Contain(TruncatedVariates.Triangular(ref random, min, mode, max, range.Low, range.High));
    }

    /// <summary>Draws a normal variate, given that it lies between atLeast and atMost.</summary>
    public double Normal(double mean, double sd, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Normal(mean, sd);
        }

        DrawChecks.Normal(mean, sd, in site);
        double reach = sd == 0 ? 0 : double.PositiveInfinity;
        var range = new Truncation(new Draw(nameof(Normal), [mean, sd], site), atLeast, atMost, mean - reach, mean + reach);
        return paired ? Invert(new Law(LawKind.Normal, mean, sd), range)
            : range.IsPoint ? range.Low
            : range.Contain(mean + (sd * TruncatedVariates.Normal(ref random, (range.Low - mean) / sd, (range.High - mean) / sd)));
    }

    /// <summary>Draws a lognormal variate, given that it lies between atLeast and atMost.</summary>
    public double Lognormal(double mean, double sd, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Lognormal(mean, sd);
        }

        DrawChecks.Lognormal(mean, sd, in site);
        double sigma = Variates.LognormalSigma(mean, sd);
        var range = new Truncation(new Draw(nameof(Lognormal), [mean, sd], site), atLeast, atMost, sigma == 0 ? mean : 0, sigma == 0 ? mean : double.PositiveInfinity);
        return paired ? Invert(new Law(LawKind.Lognormal, mean, sd), range)
            : range.IsPoint ? range.Low
            : range.Contain(Variates.Lognormal(mean, sigma, TruncatedVariates.Normal(ref random, Score(range.Low), Score(range.High))));

        double Score(double value) => (Math.Log(value / mean) / sigma) + (0.5 * sigma);
    }

    /// <summary>Draws an Erlang variate, given that it lies between atLeast and atMost.</summary>
    public double Erlang(int phases, double phaseMean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Erlang(phases, phaseMean);
        }

        DrawChecks.Erlang(phases, phaseMean, in site);
        var range = new Truncation(new Draw(nameof(Erlang), [phases, phaseMean], site), atLeast, atMost, 0, phases * phaseMean == 0 ? 0 : double.PositiveInfinity);
        return paired ? Invert(new Law(LawKind.Gamma, phases, phaseMean), range)
            : range.IsPoint ? range.Low : range.Contain(TruncatedVariates.Gamma(ref random, phases, phaseMean, range.Low, range.High));
    }

    /// <summary>Draws a gamma variate, given that it lies between atLeast and atMost.</summary>
    public double Gamma(double shape, double scale, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Gamma(shape, scale);
        }

        DrawChecks.Gamma(shape, scale, in site);
        var range = new Truncation(new Draw(nameof(Gamma), [shape, scale], site), atLeast, atMost, 0, shape * scale == 0 ? 0 : double.PositiveInfinity);
        return paired ? Invert(new Law(LawKind.Gamma, shape, scale), range)
            : range.IsPoint ? range.Low : range.Contain(TruncatedVariates.Gamma(ref random, shape, scale, range.Low, range.High));
    }

    /// <summary>Draws a beta variate, given that it lies between atLeast and atMost.</summary>
    public double Beta(double alpha, double beta, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Beta(alpha, beta);
        }

        DrawChecks.Beta(alpha, beta, in site);
        var range = new Truncation(new Draw(nameof(Beta), [alpha, beta], site), atLeast, atMost, 0, 1);
        return paired ? Invert(new Law(LawKind.Beta, alpha, beta), range)
            : range.IsPoint ? range.Low : range.Contain(TruncatedVariates.Beta(ref random, alpha, beta, range.Low, range.High));
    }

    /// <summary>Draws a Weibull variate, given that it lies between atLeast and atMost.</summary>
    public double Weibull(double shape, double scale, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Weibull(shape, scale);
        }

        DrawChecks.Weibull(shape, scale, in site);
        var range = new Truncation(new Draw(nameof(Weibull), [shape, scale], site), atLeast, atMost, 0, scale == 0 ? 0 : double.PositiveInfinity);
        return paired ? Invert(new Law(LawKind.Weibull, shape, scale), range)
            : range.IsPoint ? range.Low : range.Contain(TruncatedVariates.Weibull(ref random, shape, scale, range.Low, range.High));
    }

    /// <summary>Draws a Poisson count, given that it lies between atLeast and atMost.</summary>
    public int Poisson(double mean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Poisson(mean);
        }

        DrawChecks.Poisson(mean, in site);
        var range = new Truncation(new Draw(nameof(Poisson), [mean], site), atLeast, atMost, 0, mean == 0 ? 0 : int.MaxValue, whole: true);
        return (int)(paired ? Invert(new Law(LawKind.Poisson, mean), range) : range.IsPoint ? range.Low : range.Contain(TruncatedVariates.Poisson(ref random, mean, range.Low, range.High)));
    }

    /// <summary>Draws an index by its weight, given that it lies between atLeast and atMost.</summary>
    public int Discrete(ReadOnlySpan<double> weights, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Discrete(weights);
        }

        DrawChecks.TotalOf(weights, site);
        var range = new Truncation(new Draw(nameof(Discrete), weights, site), atLeast, atMost, 0, weights.Length - 1, whole: true);
        ReadOnlySpan<double> kept = weights[(int)range.Low..((int)range.High + 1)];
        return kept.ContainsAnyExcept(0.0) ? (int)range.Low + Discrete(kept) : throw range.Empty();
    }

    /// <summary>Draws a value by its weight, given that it lies between atLeast and atMost.</summary>
    public double Discrete(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        if (Truncation.IsNone(atLeast, atMost))
        {
            return Discrete(values, weights);
        }

        DrawChecks.Values(values, weights, site);
        DrawChecks.TotalOf(weights, site);
        var range = new Truncation(new Draw(nameof(Discrete), weights, site, values), atLeast, atMost, double.MinValue, double.MaxValue);
        if (paired)
        {
            return ListedQuantiles.Discrete(Unit(), values, weights, range.Low, range.High) is not double.NaN and double value ? value : throw range.Empty();
        }

        int index = TruncatedVariates.Index(ref random, values, weights, range.Low, range.High);
        return index >= 0 ? values[index] : throw range.Empty();
    }
}
