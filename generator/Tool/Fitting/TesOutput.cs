using System.Text.Json.Nodes;
using Compiled.Simulation.Analysis;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Prints a TES process, and its autocorrelations beside the data's.</summary>
internal sealed class TesOutput(DataColumn data, TesFit fit) : FitOutput(data, data.Cells.Count, fit.Warnings)
{
    protected override void AddTo(JsonObject json)
    {
        (json["expression"], json["tableExpression"], json["marginal"]) = (fit.Expression, fit.TableExpression, fit.Marginal);
        (json["left"], json["right"], json["stitch"], json["alternates"], json["squareError"]) = (fit.Left, fit.Right, fit.Stitch, fit.Alternates, Number(fit.SquareError));
        (json["observed"], json["fitted"]) = (Array(fit.Observed, value => Number(value)), Array(fit.Fitted, value => Number(value)));
    }

    protected override void WriteFigures(TextWriter output)
    {
        output.WriteLine();
        Columns.Write(output, [["Lag", "Data", "Process"], .. fit.Observed.Select((observed, i) => new[] { Show(i + 1), Show(observed, "0.000"), Show(fit.Fitted[i], "0.000") })], firstRightAligned: 0);
        output.WriteLine($"Square error of the autocorrelations: {Show(fit.SquareError, "G3")}");
    }

    protected override void WriteExpression(TextWriter output)
    {
        output.WriteLine($"In a class: {fit.Expression}");
        output.WriteLine($"In a table: {fit.TableExpression}");
    }
}
