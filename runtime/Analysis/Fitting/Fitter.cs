using Compiled.Simulation.Analysis.Fitting;

namespace Compiled.Simulation.Analysis;

/// <summary>Turns recorded data into the inputs of a model.</summary>
/// <example><c>string expression = Fitter.FitAll(serviceTimes).Best.Expression;</c></example>
public static class Fitter
{
    /// <summary>Fits every family that suits the data, and ranks them by BIC.</summary>
    /// <param name="values">The data, in the order recorded.</param>
    /// <param name="options">Known bounds, the estimator and the histogram.</param>
    /// <exception cref="FitException">There are fewer than three values, they are all equal, or one is not finite.</exception>
    public static FitReport FitAll(IEnumerable<double> values, FitOptions? options = null)
    {
        options ??= new FitOptions();
        var data = new Observations(values);
        var bins = new Bins(data, options);
        Family[] families = [.. Enum.GetValues<Family>().Where(family => data.IsWhole || !Law.IsDiscreteFamily(family))];
        var fits = new DistributionFit?[families.Length];
        string?[] reasons = new string?[families.Length];
        Parallel.For(0, families.Length, i =>
        {
            try
            {
                fits[i] = new DistributionFit(Candidates.Best(families[i], data, options), data, bins);
            }
            catch (FitException unsuited)
            {
                reasons[i] = unsuited.Message;
            }
        });

        DistributionFit[] ranked = [.. fits.OfType<DistributionFit>().OrderBy(fit => fit.Bic)];
        return ranked is []
            ? throw new FitException($"No family can be fitted. {reasons[0]}")
            : new FitReport(data, bins, ranked, families.Zip(reasons).Where(pair => pair.Second is not null).ToDictionary(pair => pair.First, pair => pair.Second!));
    }

    /// <summary>Fits one family.</summary>
    /// <exception cref="FitException">The data cannot come from this family, or the estimator is not one of its own.</exception>
    public static DistributionFit Fit(IEnumerable<double> values, Family family, FitOptions? options = null)
    {
        options ??= new FitOptions();
        var data = new Observations(values);
        var bins = new Bins(data, options);
        return new DistributionFit(Candidates.Best(family, data, options), data, bins);
    }

    /// <summary>Turns the times of arrivals into a rate for each step of time.</summary>
    /// <param name="times">Clock times, not gaps, in any order. Steps and cycles are counted from time 0.</param>
    /// <param name="step">How long a rate holds.</param>
    /// <param name="cycle">The time after which the rates repeat, a multiple of the step. Without it, the schedule spans the data.</param>
    /// <exception cref="FitException">There are too few times or too many steps, or the cycle is no multiple of the step.</exception>
    public static ArrivalFit FitArrivals(IEnumerable<double> times, double step, double? cycle = null) => new([.. times], step, cycle);

    /// <summary>Fits a TES process, which has the data's distribution and comes near its autocorrelations.</summary>
    /// <param name="values">The data, in the order recorded.</param>
    /// <exception cref="FitException">As for <see cref="FitAll"/>, or there are fewer than 20 values.</exception>
    public static TesFit FitTes(IEnumerable<double> values) => new(FitAll(values));
}
