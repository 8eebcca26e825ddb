using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

// The families of the built-ins, with the same arguments and the same checks.
public sealed partial class Distribution
{
    /// <summary>The exponential law with this mean (not rate).</summary>
    public static Distribution Exp(double mean)
    {
        DrawChecks.Exp(mean, SiteTable.Unknown);
        return Of(Law.Exp(mean));
    }

    /// <summary>Real numbers, evenly between min and max.</summary>
    public static Distribution Uniform(double min, double max)
    {
        DrawChecks.Uniform(min, max, SiteTable.Unknown);
        return Of(Law.Uniform(min, max));
    }

    /// <summary>The triangular law between min and max that peaks at mode.</summary>
    public static Distribution Triangular(double min, double mode, double max)
    {
        DrawChecks.Triangular(min, mode, max, SiteTable.Unknown);
        return Of(Law.Triangular(min, mode, max));
    }

    /// <summary>The normal law with this mean and standard deviation.</summary>
    public static Distribution Normal(double mean, double sd)
    {
        DrawChecks.Normal(mean, sd, SiteTable.Unknown);
        return Of(new(LawKind.Normal, mean, sd));
    }

    /// <summary>The lognormal law; mean and sd are those of the result, not of its logarithm.</summary>
    public static Distribution Lognormal(double mean, double sd)
    {
        DrawChecks.Lognormal(mean, sd, SiteTable.Unknown);
        return Of(new(LawKind.Lognormal, mean, sd));
    }

    /// <summary>The sum of a number of exponential phases, each with mean phaseMean.</summary>
    public static Distribution Erlang(int phases, double phaseMean)
    {
        DrawChecks.Erlang(phases, phaseMean, SiteTable.Unknown);
        return Of(new(LawKind.Gamma, phases, phaseMean));
    }

    /// <summary>The gamma law, whose mean is shape times scale.</summary>
    public static Distribution Gamma(double shape, double scale)
    {
        DrawChecks.Gamma(shape, scale, SiteTable.Unknown);
        return Of(new(LawKind.Gamma, shape, scale));
    }

    /// <summary>The beta law between 0 and 1, whose mean is alpha / (alpha + beta).</summary>
    public static Distribution Beta(double alpha, double beta)
    {
        DrawChecks.Beta(alpha, beta, SiteTable.Unknown);
        return Of(new(LawKind.Beta, alpha, beta));
    }

    /// <summary>The Weibull law with this shape and scale.</summary>
    public static Distribution Weibull(double shape, double scale)
    {
        DrawChecks.Weibull(shape, scale, SiteTable.Unknown);
        return Of(new(LawKind.Weibull, shape, scale));
    }

    /// <summary>The Poisson law with this mean.</summary>
    public static Distribution Poisson(double mean)
    {
        DrawChecks.Poisson(mean, SiteTable.Unknown);
        return Of(new(LawKind.Poisson, mean));
    }

    /// <summary>1 with this probability, and otherwise 0.</summary>
    public static Distribution Bernoulli(double probability)
    {
        DrawChecks.Bernoulli(probability, SiteTable.Unknown);
        return Of(new(LawKind.Binomial, 1, probability));
    }

    /// <summary>The number of successes in some trials.</summary>
    public static Distribution Binomial(int trials, double probability) => Of(LawChecks.Binomial(trials, probability, SiteTable.Unknown));

    /// <summary>The number of trials up to and including the first success: 1, 2 and so on.</summary>
    public static Distribution Geometric(double probability) => Of(LawChecks.Geometric(probability, SiteTable.Unknown));

    /// <summary>The number of failures before some number of successes: 0, 1 and so on.</summary>
    public static Distribution NegativeBinomial(double successes, double probability) => Of(LawChecks.NegativeBinomial(successes, probability, SiteTable.Unknown));

    /// <summary>Johnson's law: between xi and xi + lambda if delta is positive, unbounded if it is negative.</summary>
    public static Distribution Johnson(double gamma, double delta, double lambda, double xi) => Of(LawChecks.Johnson(gamma, delta, lambda, xi, SiteTable.Unknown));

    /// <summary>A density shaped like a house: walls of this height at min and max, and the ridge at mode.</summary>
    public static Distribution House(double min, double max, double mode, double height) => Of(LawChecks.House(min, max, mode, height, SiteTable.Unknown));

    /// <summary>An index from 0, in proportion to weights that need not sum to 1.</summary>
    public static Distribution Discrete(ReadOnlySpan<double> weights) => Discrete([.. Enumerable.Range(0, weights.Length).Select(index => (double)index)], weights);

    /// <summary>One of the values, in proportion to weights that need not sum to 1.</summary>
    public static Distribution Discrete(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        DrawChecks.Values(values, weights, SiteTable.Unknown);
        return new(PolygonShape.OfSteps(values.ToArray(), InputChecks.Shares(weights, nameof(Discrete), nameof(weights))));
    }

    /// <summary>The distribution function that joins the values and their cumulative probabilities by straight lines.</summary>
    public static Distribution Continuous(ReadOnlySpan<double> cumulative, ReadOnlySpan<double> values)
    {
        LawChecks.Continuous(cumulative, values, SiteTable.Unknown);
        return new(new PolygonShape(cumulative.ToArray(), values.ToArray()));
    }

    private static Distribution Of(Law law) => new(new FormulaShape(law));
}
