using System.Text.Json.Nodes;
using Compiled.Simulation.Analysis;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Prints the families, best first.</summary>
internal sealed class RankingOutput(DataColumn data, FitReport report) : FitOutput(data, report.Count, report.Warnings)
{
    protected override void AddTo(JsonObject json)
    {
        (json["min"], json["max"], json["mean"], json["sd"], json["lag1"]) = (report.Min, report.Max, report.Mean, report.StandardDeviation, Number(report.Lag1));
        json["expression"] = report.Best.Expression;
        json["fits"] = Array(report.Fits, Json);
        json["skipped"] = Array(report.Skipped, skipped => new JsonObject { ["family"] = skipped.Key.ToString(), ["reason"] = skipped.Value });
        json["empirical"] = report.Best.IsPoor ? new JsonObject { ["expression"] = report.Empirical, ["tableExpression"] = report.EmpiricalForTables } : null;
        json["histogram"] = new JsonObject { ["edges"] = Array(report.CellEdges, edge => edge), ["counts"] = Array(report.CellCounts, count => count) };
    }

    protected override void WriteFigures(TextWriter output)
    {
        output.WriteLine($"Mean {Show(report.Mean)}, sd {Show(report.StandardDeviation)}, from {Show(report.Min)} to {Show(report.Max)}");
        output.WriteLine();
        Columns.Write(output, [["Expression", "BIC", "Sq. error", "Chi-sq.", "df", "p", "K-S", "p*", "A-D", "p*"], .. report.Fits.Select(Row)], firstRightAligned: 1);
        output.WriteLine("* Optimistic: too high, since the parameters were estimated from the same data.");
        WriteAll(output, "not fitted", report.Skipped.Values.Distinct());
    }

    protected override void WriteExpression(TextWriter output)
    {
        if (report.Best.IsPoor)
        {
            output.WriteLine($"Empirical: {report.Empirical}");
            if (report.EmpiricalForTables != report.Empirical)
            {
                output.WriteLine($"In a table: {report.EmpiricalForTables}");
            }
        }

        output.WriteLine($"Best fit: {report.Best.Expression}");
    }

    private static string[] Row(DistributionFit fit) =>
    [
        fit.Expression, Show(fit.Bic, "0.0"), Show(fit.SquareError, "0.00000"),
        Show(fit.ChiSquare.Statistic, "0.0"), Show(fit.ChiSquare.DegreesOfFreedom), P(fit.ChiSquare),
        Show(fit.KolmogorovSmirnov?.Statistic, "0.0000"), P(fit.KolmogorovSmirnov), Show(fit.AndersonDarling?.Statistic, "0.00"), P(fit.AndersonDarling),
    ];

    private static string P(FitTest? test) => test?.P < 0.001 ? "<0.001" : Show(test?.P, "0.000");

    private static JsonObject Json(DistributionFit fit) => new()
    {
        ["family"] = fit.Family.ToString(),
        ["expression"] = fit.Expression,
        ["parameters"] = new JsonObject(fit.Parameters.Select(parameter => KeyValuePair.Create(parameter.Key, Number(parameter.Value)))),
        ["shift"] = fit.Shift,
        ["factor"] = fit.Factor,
        ["estimatedParameters"] = fit.EstimatedParameters,
        ["logLikelihood"] = fit.LogLikelihood,
        ["bic"] = fit.Bic,
        ["squareError"] = Number(fit.SquareError),
        ["chiSquare"] = Json(fit.ChiSquare),
        ["kolmogorovSmirnov"] = Json(fit.KolmogorovSmirnov),
        ["andersonDarling"] = Json(fit.AndersonDarling),
        ["chanceOfNegative"] = Number(fit.ChanceOfNegative),
    };

    private static JsonObject? Json(FitTest? test) => test is null ? null
        : new JsonObject { ["statistic"] = Number(test.Statistic), ["df"] = test.DegreesOfFreedom, ["p"] = Number(test.P), ["optimistic"] = test.IsOptimistic };
}
