using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Markdown;

/// <summary>Splits the rows of one Markdown table into as many cells as its header has.</summary>
internal sealed class PipeTable
{
    private readonly List<(int Line, List<TextSpan> Cells)> rows = [];
    private readonly TextFile file;
    private readonly string title;
    private readonly SheetLimits limits;
    private readonly int width;
    private readonly bool hasOuterPipes;

    public PipeTable(TextFile file, string title, int index, TextSpan header, SheetLimits limits)
    {
        this.file = file;
        this.title = title;
        this.limits = limits;
        hasOuterPipes = file.StartsWith(header, "|");
        width = WithoutOuter(Split(header, protectCode: true)).Count;
        Add(index, header);
    }

    /// <summary>Whether a line that does not follow the table directly is still one of its rows.</summary>
    public bool Resembles(TextSpan line) =>
        (hasOuterPipes && file.StartsWith(line, "|") && file.EndsWith(line, "|"))
        || ((file.StartsWith(line, "|") || !hasOuterPipes) && Fit(Split(line, protectCode: false)).Count == width);

    public void Add(int index, TextSpan line)
    {
        List<TextSpan> cells = Fit(Split(line, protectCode: false));
        if (cells.Count > width)
        {
            List<TextSpan> withCode = Fit(Split(line, protectCode: true));
            cells = withCode.Count == width ? withCode : throw new SheetException(new Problem(
                Rules.UnreadableFile,
                file.PlaceOf(line.Start, line.End),
                Invariant($@"This row has {cells.Count} cells, but the header has {width}. Inside a cell, write | as \|, as in a \|\| b or \|Q\|.")));
        }

        if (cells.Exists(cell => !cell.IsEmpty))
        {
            limits.AddRow();
        }

        limits.AddCells(width);
        rows.Add((index, cells));
    }

    public Sheet ToSheet(CancellationToken cancellation)
    {
        var reader = new MarkdownCell(file);
        return new Sheet(title, rows.Select(row =>
        {
            cancellation.ThrowIfCancellationRequested();
            var missing = new TextSpan(file.Line(row.Line).End, 0);
            return Enumerable.Range(0, width)
                .Select(column => reader.Read(column < row.Cells.Count ? row.Cells[column] : missing, CellNames.Of(row.Line, column)))
                .ToEquatable();
        }).ToEquatable());
    }

    // Where the header has no outer pipes, a pipe at the start of a row follows an empty first cell, unless the count says otherwise.
    private List<TextSpan> Fit(List<TextSpan> parts)
    {
        List<TextSpan> inner = WithoutOuter(parts);
        return !hasOuterPipes && inner.Count < width && parts.Count <= width ? parts : inner;
    }

    private static List<TextSpan> WithoutOuter(List<TextSpan> parts)
    {
        int first = parts[0].IsEmpty ? 1 : 0;
        return parts.GetRange(first, Math.Max(0, parts.Count - first - (parts[parts.Count - 1].IsEmpty ? 1 : 0)));
    }

    private List<TextSpan> Split(TextSpan line, bool protectCode)
    {
        List<TextSpan> parts = [];
        var code = new CodeSpans(file.Text, line.End);
        int start = line.Start;
        for (int at = start; at < line.End; at++)
        {
            if (file.Text[at] == '\\')
            {
                at++;
            }
            else if (file.Text[at] == '`' && protectCode)
            {
                (int marks, int? close) = code.At(at);
                at = (close ?? at) + marks - 1;
            }
            else if (file.Text[at] == '|')
            {
                parts.Add(parts.Count <= SheetLimits.MaxColumns
                    ? file.Trim(TextSpan.FromBounds(start, at))
                    : throw new SheetException(new Problem(Rules.TooLarge, file.PlaceOf(at, at + 1), SheetLimits.TooManyColumns)));
                start = at + 1;
            }
        }

        parts.Add(file.Trim(TextSpan.FromBounds(start, line.End)));
        return parts;
    }
}
