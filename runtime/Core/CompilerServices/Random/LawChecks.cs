using static Compiled.Simulation.CompilerServices.DrawFaults;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The arguments that the less common families accept. Their draws are slow enough not to need <see cref="DrawChecks"/>' tricks.</summary>
internal static class LawChecks
{
    /// <summary>How far probabilities may be from adding up to 1.</summary>
    public const double Slack = 1e-9;

    public static Law Binomial(int trials, double probability, int site) => (NotSize(trials) ?? NotProbability(probability)) is { } problem
        ? throw new Draw(nameof(Binomial), [trials, probability], site).Fault(problem)
        : new(LawKind.Binomial, trials, probability);

    public static Law Geometric(double probability, int site) => (NotPositive(probability) ?? NotProbability(probability)) is { } problem
        ? throw new Draw(nameof(Geometric), [probability], site).Fault(problem)
        : new(LawKind.Geometric, probability);

    public static Law NegativeBinomial(double successes, double probability, int site) => (NotSize(successes) ?? NotPositive(probability) ?? NotProbability(probability)) is { } problem
        ? throw new Draw(nameof(NegativeBinomial), [successes, probability], site).Fault(problem)
        : new(LawKind.NegativeBinomial, successes, probability);

    public static Law Johnson(double gamma, double delta, double lambda, double xi, int site) =>
        (NotFinite(gamma) ?? NotFinite(delta) ?? NotPositive(lambda) ?? NotFinite(xi) ?? (delta == 0 ? "delta is zero; it is positive for the bounded law and negative for the unbounded" : null)) is { } problem
            ? throw new Draw(nameof(Johnson), [gamma, delta, lambda, xi], site).Fault(problem)
            : new(LawKind.Johnson, gamma, delta, lambda, xi);

    public static Law House(double min, double max, double mode, double height, int site) => (NotRange(min, max) ?? NotFinite(mode) ?? NotSize(height)
        ?? (mode < min || mode > max ? "mode is not between min and max; the order is min, max, mode, height" : height * (max - min) > 1 + Slack ? "height is greater than 1 / (max - min)" : null)) is { } problem
            ? throw new Draw(nameof(House), [min, max, mode, height], site).Fault(problem)
            : Law.House(min, max, mode, height);

    public static void Continuous(ReadOnlySpan<double> cumulative, ReadOnlySpan<double> values, int site)
    {
        string? problem = cumulative.Length != values.Length ? "each value needs one cumulative probability" : values.IsEmpty ? "there are no values"
            : !Rises(cumulative) || cumulative[0] < 0 || Math.Abs(cumulative[^1] - 1) > Slack ? "the probabilities are cumulative, so they must rise to 1"
            : !Rises(values) ? "the values must be finite, and must not fall"
            : null;
        _ = problem is null ? 0 : throw new Draw(nameof(Continuous), values, site, cumulative).Fault(problem);
    }

    /// <summary>Whether the numbers are finite and never fall.</summary>
    public static bool Rises(ReadOnlySpan<double> numbers)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            if (!double.IsFinite(numbers[i]) || (i > 0 && numbers[i] < numbers[i - 1]))
            {
                return false;
            }
        }

        return true;
    }

    private static string? NotProbability(double probability) => NotSize(probability) ?? (probability > 1 ? "probability is greater than 1" : null);
}
