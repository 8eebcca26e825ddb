using MathNet.Numerics.LinearAlgebra;

namespace Compiled.Simulation.Analysis;

/// <summary>Which terms a response surface has.</summary>
public enum SurfaceOrder
{
    /// <summary>One per factor.</summary>
    Plane,

    /// <summary>Also the product of each two.</summary>
    Interactions,

    /// <summary>Also the square of each.</summary>
    Quadratic,
}

/// <summary>A polynomial in some factors, fitted to a response.</summary>
public sealed class ResponseSurface
{
    private readonly int factors;

    // The factors of each term. A linear one has -1 for its second.
    private readonly (int First, int Second)[] terms;

    /// <summary>Fits a surface to runs at some points.</summary>
    /// <exception cref="ArgumentException">The points do not tell the terms apart.</exception>
    public ResponseSurface(IReadOnlyList<string> factors, IReadOnlyList<double[]> points, IReadOnlyList<double> responses, SurfaceOrder order, double confidence = 0.95)
    {
        int[] all = [.. Enumerable.Range(0, this.factors = factors.Count)];

        // The square of a factor with two levels is a constant.
        terms =
        [
            .. all.Select(i => (i, -1)),
            .. all.Where(i => order == SurfaceOrder.Quadratic && points.Select(point => point[i]).Distinct().Count() > 2).Select(i => (i, i)),
            .. all.Where(_ => order != SurfaceOrder.Plane).SelectMany(i => all.Skip(i + 1), (i, j) => (i, j)),
        ];
        Fit = new Regression(
            [.. terms.Select(term => factors[term.First] + (term.Second < 0 ? "" : term.Second == term.First ? "^2" : "*" + factors[term.Second]))], [.. points.Select(TermsAt)], responses, confidence);
    }

    /// <summary>Its coefficients and its analysis of variance.</summary>
    public Regression Fit { get; }

    /// <summary>The eigenvalues of its second-order part, least first: all negative at a maximum, all positive at a minimum, and mixed at a saddle.</summary>
    public IReadOnlyList<double> Eigenvalues => [.. Curvature.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order()];

    /// <summary>Where it is level, or null if that is not one point.</summary>
    public IReadOnlyList<double>? StationaryPoint => Eigenvalues.Select(Math.Abs).ToArray() is var sizes && sizes.Min() > 1e-12 * sizes.Max() ? [.. Curvature.Solve(Slope) / -2] : null;

    private Vector<double> Slope => Vector<double>.Build.Dense(factors, i => Fit.Coefficients[i + 1].Mean);

    private Matrix<double> Curvature => Matrix<double>.Build.Dense(factors, factors, (i, j) =>
        Array.IndexOf(terms, (Math.Min(i, j), Math.Max(i, j))) is >= 0 and int term ? Fit.Coefficients[term + 1].Mean / (i == j ? 1 : 2) : 0);

    /// <summary>Its value at a point.</summary>
    public double At(IReadOnlyList<double> point) => TermsAt(point).Prepend(1).Zip(Fit.Coefficients, (value, coefficient) => value * coefficient.Mean).Sum();

    /// <summary>The point that is some steps from the centre along the steepest ascent. A step moves the strongest factor by 1.</summary>
    public double[] AlongAscent(double steps) => Slope.AbsoluteMaximum() is > 0 and double strongest ? [.. Slope * (steps / strongest)] : new double[factors];

    private double[] TermsAt(IReadOnlyList<double> point) => Array.ConvertAll(terms, term => point[term.First] * (term.Second < 0 ? 1 : point[term.Second]));
}
