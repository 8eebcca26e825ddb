namespace Compiled.Simulation.Analysis;

/// <summary>A family of distributions that can be fitted.</summary>
public enum Family
{
    /// <summary><c>Exp(mean)</c>.</summary>
    Exponential,

    /// <summary><c>Uniform(min, max)</c>.</summary>
    Uniform,

    /// <summary><c>Normal(mean, sd)</c>.</summary>
    Normal,

    /// <summary><c>Lognormal(mean, sd)</c>, with the mean and standard deviation of the variate itself.</summary>
    Lognormal,

    /// <summary><c>Gamma(shape, scale)</c>.</summary>
    Gamma,

    /// <summary><c>Erlang(phases, phaseMean)</c>.</summary>
    Erlang,

    /// <summary><c>Weibull(shape, scale)</c>.</summary>
    Weibull,

    /// <summary><c>Triangular(min, mode, max)</c>.</summary>
    Triangular,

    /// <summary><c>Beta(alpha, beta)</c>, stretched over the data's range if need be.</summary>
    Beta,

    /// <summary><c>Poisson(mean)</c>, for whole numbers.</summary>
    Poisson,

    /// <summary><c>Geometric(p)</c>, the trials up to the first success: 1, 2, and so on.</summary>
    Geometric,

    /// <summary><c>Binomial(n, p)</c>, for whole numbers that vary less than Poisson's.</summary>
    Binomial,

    /// <summary><c>NegativeBinomial(r, p)</c>, for whole numbers that vary more than Poisson's.</summary>
    NegativeBinomial,
}
