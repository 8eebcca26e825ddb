using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace Compiled.Simulation.Analysis;

/// <summary>A row of an analysis of variance. What does not apply is NaN.</summary>
/// <param name="Source">Regression, Residual, Lack of fit, Pure error or Total.</param>
/// <param name="SumOfSquares">Its share of the variation.</param>
/// <param name="Degrees">Its degrees of freedom.</param>
/// <param name="F">Its mean square over that of its error.</param>
/// <param name="PValue">The chance of so great an F if it has no effect.</param>
public sealed record AnovaRow(string Source, double SumOfSquares, int Degrees, double F = double.NaN, double PValue = double.NaN)
{
    /// <summary>The sum of squares per degree of freedom.</summary>
    public double MeanSquare => Degrees > 0 ? SumOfSquares / Degrees : double.NaN;
}

/// <summary>A linear model with an intercept, fitted by least squares. Its tests assume independent runs.</summary>
public sealed class Regression
{
    private const double Dependent = 1e-9;

    /// <summary>Fits a response to some terms.</summary>
    /// <param name="terms">Their names.</param>
    /// <param name="rows">Their values in each run.</param>
    /// <param name="responses">The response in each run.</param>
    /// <param name="confidence">The level of the coefficients' intervals.</param>
    /// <exception cref="ArgumentException">The runs are too few, or a term follows from those before it.</exception>
    public Regression(IReadOnlyList<string> terms, IReadOnlyList<double[]> rows, IReadOnlyList<double> responses, double confidence = 0.95)
    {
        (int count, int width) = (rows.Count, terms.Count + 1);
        Terms = ["Intercept", .. terms];
        _ = responses.Count != count || rows.Any(row => row.Length != terms.Count) ? throw new ArgumentException("Each run needs a response, and a value for each term.", nameof(rows))
            : !rows.SelectMany(row => row).Concat(responses).All(double.IsFinite) ? throw new ArgumentException("Every value must be a finite number.", nameof(responses))
            : count < width ? throw new ArgumentException(Invariant($"{width} coefficients need at least {width} runs, but there are {count}."), nameof(rows))
            : 0;
        Matrix<double> x = Matrix<double>.Build.Dense(count, width, (run, term) => term == 0 ? 1 : rows[run][term - 1]);
        QR<double> factors = x.QR(QRMethod.Thin);
        if (Enumerable.Range(0, width).FirstOrDefault(term => !(Math.Abs(factors.R[term, term]) > Dependent * x.Column(term).L2Norm())) is > 0 and int dependent)
        {
            throw new ArgumentException($"The term '{Terms[dependent]}' is constant, or follows from those before it, so its effect cannot be told apart.", nameof(rows));
        }

        Vector<double> y = Vector<double>.Build.DenseOfEnumerable(responses);
        Vector<double> solution = factors.Solve(y);
        (double mean, double residual) = (responses.Average(), (y - (x * solution)).Sum(gap => gap * gap));
        (double total, int degrees) = (responses.Sum(value => (value - mean) * (value - mean)), count - width);
        double error = degrees > 0 ? residual / degrees : double.NaN;
        Matrix<double> inverse = factors.R.Inverse();
        Coefficients = [.. solution.Select((value, term) => new Estimate(value, Math.Sqrt(error) * inverse.Row(term).L2Norm(), degrees, confidence))];
        (RSquared, AdjustedRSquared) = (1 - (residual / total), 1 - (error / (total / (count - 1))));

        double[][] repeats = [.. responses.Select((value, run) => (Point: string.Join(' ', rows[run].Select(level => BitConverter.DoubleToInt64Bits(level + 0.0))), value)).GroupBy(run => run.Point, run => run.value, (_, same) => same.ToArray())];
        var pure = new AnovaRow("Pure error", repeats.Sum(same => same.Length < 2 ? 0 : ArrayStatistics.Variance(same) * (same.Length - 1)), count - repeats.Length);
        LackOfFit = pure.Degrees > 0 && repeats.Length > width ? Tested("Lack of fit", Math.Max(0, residual - pure.SumOfSquares), repeats.Length - width, pure) : null;
        var errors = new AnovaRow("Residual", residual, degrees);
        Anova = [Tested("Regression", Math.Max(0, total - residual), terms.Count, errors), errors, .. LackOfFit is null ? [] : new[] { LackOfFit, pure }, new("Total", total, count - 1)];
    }

    /// <summary>The intercept, and then the terms.</summary>
    public IReadOnlyList<string> Terms { get; }

    /// <summary>One for each of <see cref="Terms"/>. In a factorial design in coded units, an effect is twice its coefficient.</summary>
    public IReadOnlyList<Estimate> Coefficients { get; }

    /// <summary>The analysis of variance.</summary>
    public IReadOnlyList<AnovaRow> Anova { get; }

    /// <summary>The test whether more terms are needed, or null if no point is repeated or the fit meets every point.</summary>
    public AnovaRow? LackOfFit { get; }

    /// <summary>The share of the variation that it explains.</summary>
    public double RSquared { get; }

    /// <summary>The same, less what so many terms explain by chance.</summary>
    public double AdjustedRSquared { get; }

    private static AnovaRow Tested(string source, double squares, int degrees, AnovaRow error)
    {
        double f = squares / degrees / error.MeanSquare;
        return new AnovaRow(source, squares, degrees, f, Tails.Fisher(f, degrees, error.Degrees));
    }
}
