using Compiled.Simulation.Analysis.Fitting;

namespace Compiled.Simulation.Analysis;

/// <summary>Every family fitted to the same data, with what speaks against using the best.</summary>
public sealed class FitReport
{
    internal FitReport(Observations data, Bins bins, DistributionFit[] fits, IReadOnlyDictionary<Family, string> skipped)
    {
        (Data, Fits, Skipped, CellEdges, CellCounts) = (data, fits, skipped, bins.Edges, bins.Counts);
        Lag1 = Dependence.Autocorrelations(data.InOrder, 1)[0];
        var empirical = new EmpiricalLaw(data);
        (Empirical, EmpiricalForTables) = (empirical.Expression, empirical.TableExpression);
        Warnings = [.. Dependence.Warnings(data), .. FitWarnings.Of(fits[0], data)];
    }

    /// <summary>One fit per family, by rising BIC.</summary>
    public IReadOnlyList<DistributionFit> Fits { get; }

    /// <summary>The fit with the least BIC.</summary>
    public DistributionFit Best => Fits[0];

    /// <summary>The families that could not be fitted, each with the reason.</summary>
    public IReadOnlyDictionary<Family, string> Skipped { get; }

    /// <summary>Sentences on autocorrelation, a trend, too few values, a poor best fit, or one that can be negative.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A draw from the data's own distribution: a call of <c>Continuous</c>, or of <c>Discrete</c> for a few whole numbers.</summary>
    public string Empirical { get; }

    /// <summary><see cref="Empirical"/> for a table's cell.</summary>
    public string EmpiricalForTables { get; }

    /// <summary>The number of values.</summary>
    public int Count => Data.Count;

    /// <summary>The least value.</summary>
    public double Min => Data.Min;

    /// <summary>The greatest value.</summary>
    public double Max => Data.Max;

    /// <summary>The mean of the values.</summary>
    public double Mean => Data.All.Mean;

    /// <summary>Their standard deviation, with the divisor n - 1.</summary>
    public double StandardDeviation => Math.Sqrt(Data.All.Variance * Count / (Count - 1));

    /// <summary>The correlation of each value with the next.</summary>
    public double Lag1 { get; }

    /// <summary>The histogram's edges. A cell includes its left edge, and the last one both.</summary>
    public IReadOnlyList<double> CellEdges { get; }

    /// <summary>The number of values in each cell.</summary>
    public IReadOnlyList<int> CellCounts { get; }

    internal Observations Data { get; }
}
