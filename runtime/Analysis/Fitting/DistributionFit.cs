using Compiled.Simulation.Analysis.Fitting;

namespace Compiled.Simulation.Analysis;

/// <summary>A distribution fitted to data: <see cref="Shift"/> plus <see cref="Factor"/> times a draw from the family.</summary>
public sealed class DistributionFit
{
    internal DistributionFit(Candidate candidate, Observations data, Bins bins)
    {
        Law = candidate.Law;
        Expression = LawText.Of(Law, data);
        Parameters = Law.Names.Zip(Law.Arguments).ToDictionary(pair => pair.First, pair => pair.Second);
        (EstimatedParameters, LogLikelihood, Bic) = (candidate.Estimated, candidate.LogLikelihood, candidate.Bic);
        SquareError = bins.SquareError(Law);
        ChiSquare = bins.ChiSquare(Law, candidate.Estimated);
        (FitTest kolmogorov, FitTest anderson) = DistanceTests.Of(Law, data, isOptimistic: candidate.Estimated > 0);
        Distance = kolmogorov.Statistic;
        (KolmogorovSmirnov, AndersonDarling) = Law.IsDiscrete ? (null, null) : (kolmogorov, anderson);
    }

    /// <summary>The family.</summary>
    public Family Family => Law.Family;

    /// <summary>A draw, to paste into an edge, a flow or a table's cell, such as <c>10 + 20 * Beta(0.988, 1.02)</c>.</summary>
    public string Expression { get; }

    /// <summary>The arguments of the family's call, by name and not rounded.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>What is added to a draw.</summary>
    public double Shift => Law.Shift;

    /// <summary>What a draw is multiplied by. Only a beta has any but 1.</summary>
    public double Factor => Law.Factor;

    /// <summary>How many numbers were taken from the data, a shift or bounds among them.</summary>
    public int EstimatedParameters { get; }

    /// <summary>The logarithm of the likelihood. Rounded values count with the probability of all that rounds to them, per unit of width.</summary>
    public double LogLikelihood { get; }

    /// <summary>The Bayesian information criterion. Less is better, and a difference under 2 means little.</summary>
    public double Bic { get; }

    /// <summary>The sum, over the histogram's cells, of the squared difference between the observed and the fitted share.</summary>
    public double SquareError { get; }

    /// <summary>The chi-square test on the histogram, with cells merged until each expects five values.</summary>
    public FitTest ChiSquare { get; }

    /// <summary>The Kolmogorov-Smirnov test. Null for a discrete family.</summary>
    public FitTest? KolmogorovSmirnov { get; }

    /// <summary>The Anderson-Darling test, which weighs the tails more. Null for a discrete family.</summary>
    public FitTest? AndersonDarling { get; }

    /// <summary>The chance that a draw is negative, which a delay must not be.</summary>
    public double ChanceOfNegative => Law.Cdf(Law.IsDiscrete ? -0.5 : 0);

    /// <summary>Whether a test rejects the fit: chi-square at 0.5%, or one of the optimistic tests at 5%.</summary>
    public bool IsPoor => ChiSquare.P < 0.005 || KolmogorovSmirnov?.P < 0.05 || AndersonDarling?.P < 0.05;

    internal Law Law { get; }

    /// <summary>The greatest difference from the data's distribution function.</summary>
    internal double Distance { get; }

    /// <summary>The chance that a draw is at most this value.</summary>
    public double Cdf(double value) => Law.Cdf(value);

    /// <summary>The <see cref="Expression"/>.</summary>
    public override string ToString() => Expression;
}
