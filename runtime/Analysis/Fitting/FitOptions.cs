namespace Compiled.Simulation.Analysis;

/// <summary>How a family's parameters are estimated.</summary>
public enum FitMethod
{
    /// <summary>Maximum likelihood, for every family.</summary>
    Likelihood,

    /// <summary>Matching the mean and variance. The lognormal matches those of the logarithms. Not for the Weibull or the discrete families.</summary>
    Moments,

    /// <summary>A line through the median ranks, for the Weibull only.</summary>
    RankRegression,
}

/// <summary>What is known or wanted of a fit.</summary>
public sealed record FitOptions
{
    /// <summary>The estimator. Only maximum likelihood searches for a shift.</summary>
    public FitMethod Method { get; init; }

    /// <summary>A known least value: the lower bound or the shift of every family but the normal. The histogram begins there.</summary>
    public double? Minimum { get; init; }

    /// <summary>A known greatest value: the upper bound of the uniform, triangular and beta. The histogram ends there.</summary>
    public double? Maximum { get; init; }

    /// <summary>The histogram's cells. The default is the root of the count, within 5 to 40. Rounded data may get fewer.</summary>
    public int? Cells { get; init; }
}
