using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>
/// The clock and the distributions of the run in progress. Each call in the source has its own
/// random stream. <c>atLeast</c> and <c>atMost</c> truncate a distribution; they never clamp a draw.
/// </summary>
public static partial class Sim
{
    /// <summary>The simulation clock.</summary>
    public static double Now => RunContext.Required.Model.Engine.Now;

    /// <summary>Ends the run once the current routine and its edges have finished.</summary>
    public static void Stop() => RunContext.Required.Model.Engine.Stop();

    /// <summary>Draws from the exponential distribution with this mean (not rate).</summary>
    public static double Exp(
        double mean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Exp), caller, line, file).Exp(mean, atLeast, atMost);

    /// <summary>Draws a real number evenly between min and max.</summary>
    public static double Uniform(
        double min, double max, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Uniform), caller, line, file).Uniform(min, max, atLeast, atMost);

    /// <summary>Draws from the triangular distribution between min and max that peaks at mode.</summary>
    public static double Triangular(
        double min, double mode, double max, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Triangular), caller, line, file).Triangular(min, mode, max, atLeast, atMost);

    /// <summary>Draws from the normal distribution with this mean and standard deviation; the result can be negative.</summary>
    public static double Normal(
        double mean, double sd, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Normal), caller, line, file).Normal(mean, sd, atLeast, atMost);

    /// <summary>Draws from the lognormal distribution; mean and sd are those of the result, not of its logarithm.</summary>
    public static double Lognormal(
        double mean, double sd, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Lognormal), caller, line, file).Lognormal(mean, sd, atLeast, atMost);

    /// <summary>Draws the sum of a number of exponential phases, each with mean phaseMean.</summary>
    public static double Erlang(
        int phases, double phaseMean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Erlang), caller, line, file).Erlang(phases, phaseMean, atLeast, atMost);

    /// <summary>Draws from the gamma distribution, whose mean is shape times scale.</summary>
    public static double Gamma(
        double shape, double scale, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Gamma), caller, line, file).Gamma(shape, scale, atLeast, atMost);

    /// <summary>Draws from the beta distribution between 0 and 1, whose mean is alpha / (alpha + beta).</summary>
    public static double Beta(
        double alpha, double beta, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Beta), caller, line, file).Beta(alpha, beta, atLeast, atMost);

    /// <summary>Draws from the Weibull distribution with this shape and scale.</summary>
    public static double Weibull(
        double shape, double scale, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Weibull), caller, line, file).Weibull(shape, scale, atLeast, atMost);

    /// <summary>Draws a count from the Poisson distribution with this mean.</summary>
    public static int Poisson(
        double mean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Poisson), caller, line, file).Poisson(mean, atLeast, atMost);

    /// <summary>Draws true with this probability.</summary>
    public static bool Bernoulli(
        double probability,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Bernoulli), caller, line, file).Bernoulli(probability);

    /// <summary>Draws an index from 0, in proportion to weights that need not sum to 1.</summary>
    public static int Discrete(
        ReadOnlySpan<double> weights, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Discrete), caller, line, file).Discrete(weights, atLeast, atMost);

    /// <summary>Draws one of the values, in proportion to weights that need not sum to 1.</summary>
    public static double Discrete(
        ReadOnlySpan<double> values, ReadOnlySpan<double> weights, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Discrete), caller, line, file).Discrete(values, weights, atLeast, atMost);

    /// <summary>Draws the number of successes in some trials.</summary>
    public static int Binomial(
        int trials, double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Binomial), caller, line, file).Binomial(trials, probability, atLeast, atMost);

    /// <summary>Draws the number of trials up to and including the first success: 1, 2 and so on.</summary>
    public static int Geometric(
        double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Geometric), caller, line, file).Geometric(probability, atLeast, atMost);

    /// <summary>Draws the number of failures before some number of successes: 0, 1 and so on.</summary>
    public static int NegativeBinomial(
        double successes, double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(NegativeBinomial), caller, line, file).NegativeBinomial(successes, probability, atLeast, atMost);

    /// <summary>Draws from Johnson's law: between xi and xi + lambda if delta is positive, unbounded if it is negative.</summary>
    public static double Johnson(
        double gamma, double delta, double lambda, double xi, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Johnson), caller, line, file).Johnson(gamma, delta, lambda, xi, atLeast, atMost);

    /// <summary>Draws from a density shaped like a house: walls of this height at min and max, and the ridge at mode.</summary>
    public static double House(
        double min, double max, double mode, double height, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(House), caller, line, file).House(min, max, mode, height, atLeast, atMost);

    /// <summary>Draws from the distribution function that joins the values and their cumulative probabilities by straight lines.</summary>
    public static double Continuous(
        ReadOnlySpan<double> cumulative, ReadOnlySpan<double> values,
        [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0, [CallerFilePath] string file = "") =>
        StreamOf(nameof(Continuous), caller, line, file).Continuous(cumulative, values);

    private static ref Sampler StreamOf(string distribution, string caller, int line, string file) =>
        ref RunContext.Required.StreamsOfPart.Callers.StreamOf(distribution, caller, line, file);
}
