using System.Globalization;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Workbooks;

/// <summary>Reads a workbook that the build step has turned into <see cref="WorkbookText"/>.</summary>
internal sealed class WorkbookReader
{
    private readonly Dictionary<(int Row, int Column), Cell> cells = [];
    private readonly string path;
    private readonly string name;
    private readonly Grid grid;
    private int lastFilledRow;

    private WorkbookReader(string path, string name, SheetLimits limits)
    {
        this.path = path;
        this.name = name;
        grid = new Grid(limits);
    }

    public static List<Sheet> Read(InputFile file, CancellationToken cancellation)
    {
        var limits = new SheetLimits(file.Path);
        List<Sheet> sheets = [];
        WorkbookReader? sheet = null;
        using var lines = new StringReader(file.Text);
        while (lines.ReadLine() is { } line)
        {
            cancellation.ThrowIfCancellationRequested();
            switch (line.Split('\t'))
            {
                case [WorkbookText.SheetTag, var name]:
                    EndSheet();
                    sheet = new WorkbookReader(file.Path, StandIn.Unescape(name), limits);
                    break;
                case [WorkbookText.CellTag, var row, var column, var text, var fault] when sheet is not null:
                    sheet.Add(Index(row), Index(column), StandIn.Unescape(text), fault.Length > 0 ? StandIn.Unescape(fault) : null);
                    break;
                case [WorkbookText.MergeTag, var row, var column, var lastRow] when sheet is not null:
                    sheet.Merge(Index(row), Index(column), Index(lastRow));
                    break;
                default:
                    throw Damaged();
            }
        }

        EndSheet();
        return sheets;

        void EndSheet()
        {
            if (sheet is not null)
            {
                sheets.Add(sheet.grid.ToSheet(sheet.name, sheet.CellAt, cancellation));
            }
        }

        int Index(string field) => int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < int.MaxValue ? index : throw Damaged();

        SheetException Damaged() => new(new Problem(
            Rules.UnreadableFile, new SourcePlace(file.Path, default), "The converted copy of this workbook is damaged. Clean the project and build it again."));
    }

    private void Add(int row, int column, string text, string? fault)
    {
        grid.Use(row, column);
        cells[(row, column)] = new Cell(text, PlaceOf(row, column)) { Fault = fault };
        lastFilledRow = Math.Max(lastFilledRow, row);
    }

    private void Merge(int firstRow, int column, int lastRow)
    {
        if (!cells.TryGetValue((firstRow, column), out Cell? first))
        {
            return;
        }

        // A range may run to the bottom of the sheet. Stopping at a taken cell keeps overlapping ranges linear.
        for (int row = firstRow + 1; row <= Math.Min(lastRow, lastFilledRow) && !cells.ContainsKey((row, column)); row++)
        {
            grid.Use(row, column);

            // The text is edited in the first cell, so that is where its errors point.
            cells[(row, column)] = first with { IsMergedCopy = true };
        }
    }

    private Cell CellAt(int row, int column) => cells.TryGetValue((row, column), out Cell? cell) ? cell : new Cell("", PlaceOf(row, column));

    private SourcePlace PlaceOf(int row, int column) =>
        new(path, new LinePositionSpan(new LinePosition(row, column), new LinePosition(row, column + 1)), $"{name}!{CellNames.Of(row, column)}");
}
