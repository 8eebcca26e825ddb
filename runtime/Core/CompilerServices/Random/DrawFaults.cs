using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Says what is wrong with arguments that <see cref="DrawChecks"/> refused, away from the hot path.</summary>
internal static class DrawFaults
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Exp(double mean, int site) => new Draw(nameof(Exp), [mean], site).Fault(
        NotSize(mean)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Uniform(double min, double max, int site) => new Draw(nameof(Uniform), [min, max], site).Fault(
        NotRange(min, max)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Triangular(double min, double mode, double max, int site) => new Draw(nameof(Triangular), [min, mode, max], site).Fault(
        NotFinite(mode) ?? NotRange(min, max) ?? "mode is not between min and max; the order is min, mode, max");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Normal(double mean, double sd, int site) => new Draw(nameof(Normal), [mean, sd], site).Fault(
        NotFinite(mean) ?? NotSize(sd)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Lognormal(double mean, double sd, int site) => new Draw(nameof(Lognormal), [mean, sd], site).Fault(
        NotSize(mean) ?? NotSize(sd) ?? "mean is zero; mean and sd are those of the result, not of its logarithm");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Erlang(int phases, double phaseMean, int site) => new Draw(nameof(Erlang), [phases, phaseMean], site).Fault(
        NotSize(phases) ?? NotSize(phaseMean)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Gamma(double shape, double scale, int site) => new Draw(nameof(Gamma), [shape, scale], site).Fault(
        NotSize(shape) ?? NotSize(scale)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Beta(double alpha, double beta, int site) => new Draw(nameof(Beta), [alpha, beta], site).Fault(
        NotPositive(alpha) ?? NotPositive(beta)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Weibull(double shape, double scale, int site) => new Draw(nameof(Weibull), [shape, scale], site).Fault(
        NotPositive(shape) ?? NotSize(scale)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Poisson(double mean, int site) => new Draw(nameof(Poisson), [mean], site).Fault(
        NotSize(mean) ?? "mean is above two billion, so the count might not fit in an int");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Bernoulli(double probability, int site) => new Draw(nameof(Bernoulli), [probability], site).Fault(
        NotSize(probability) ?? "probability is greater than 1");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Weights(ReadOnlySpan<double> weights, int site)
    {
        string? problem = weights.IsEmpty ? "there are no weights" : null;
        for (int i = 0; i < weights.Length; i++)
        {
            problem ??= NotSize(weights[i], $"weights[{i}]");
        }

        problem ??= weights.ContainsAnyExcept(0.0) ? "the sum of the weights is too large" : "every weight is zero";
        return new Draw(nameof(Sampler.Discrete), weights, site).Fault(problem);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SiteException Values(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, int site)
    {
        string? problem = null;
        for (int i = 0; i < values.Length; i++)
        {
            problem ??= NotFinite(values[i], $"values[{i}]");
        }

        return new Draw(nameof(Sampler.Discrete), weights, site, values).Fault(
            problem ?? $"each value needs one weight, but values has {values.Length} and weights has {weights.Length}");
    }

    public static string? NotFinite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsNaN(value) ? $"{name} is not a number" : double.IsInfinity(value) ? $"{name} is infinite" : null;

    public static string? NotSize(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        NotFinite(value, name) ?? (value < 0 ? $"{name} is negative" : null);

    public static string? NotPositive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        NotSize(value, name) ?? (value == 0 ? $"{name} must be greater than zero" : null);

    public static string? NotRange(double min, double max) =>
        NotFinite(min) ?? NotFinite(max) ?? (min > max ? "min is greater than max" : double.IsInfinity(max - min) ? "min and max are too far apart" : null);
}
