using static System.FormattableString;

namespace Compiled.Simulation.Analysis;

/// <summary>A mean with its confidence interval. What is undefined is NaN.</summary>
/// <param name="Mean">The estimate.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="Degrees">The degrees of freedom of that.</param>
/// <param name="Confidence">The level of the interval.</param>
public readonly record struct Estimate(double Mean, double StandardError, double Degrees, double Confidence)
{
    /// <summary>Half the width of the interval.</summary>
    public double HalfWidth => StandardError == 0 ? 0 : StandardError * Tails.StudentCritical(Confidence, Degrees);

    /// <summary>The interval's lower end.</summary>
    public double Low => Mean - HalfWidth;

    /// <summary>Its upper end.</summary>
    public double High => Mean + HalfWidth;

    /// <summary>The two-sided p-value of the hypothesis that the true mean is zero.</summary>
    public double PValue => Tails.Fisher(Math.Pow(Mean / StandardError, 2), 1, Degrees);

    /// <summary>Whether the interval leaves zero out.</summary>
    public bool DiffersFromZero => Math.Abs(Mean) > HalfWidth;

    /// <summary>The mean and the half-width.</summary>
    public override string ToString() => Invariant($"{Mean:G6} +/- {HalfWidth:G3}");
}
