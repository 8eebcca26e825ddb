using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Nets.Tabular;
using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Csv;

/// <summary>Reads comma-, semicolon- or tab-separated text.</summary>
internal sealed class CsvReader
{
    private readonly TextFile file;
    private readonly CellBuilder builder;
    private readonly Grid grid;
    private readonly Dictionary<int, CsvField[]> filledRows = [];
    private readonly List<int> rowEnds = [];

    private CsvReader(TextFile file)
    {
        this.file = file;
        builder = new CellBuilder(file);
        grid = new Grid(new SheetLimits(file.Path));
    }

    public static Sheet Read(TextFile file, bool expectTabs, CancellationToken cancellation)
    {
        // A spreadsheet does not show the sep= line, so it is not a row.
        CsvScanner scanner = Separators.Declared(file.Text) is { } declared
            ? new CsvScanner(file.Text, file.LineCount > 1 ? file.Line(1).Start : file.Text.Length, declared)
            : new CsvScanner(file.Text, 0, Separators.Detect(file.Text, expectTabs, IsHeading));
        var reader = new CsvReader(file);
        List<CsvField> fields = [];
        while (!scanner.AtEnd)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.ReadRow(scanner, fields);
        }

        return reader.grid.ToSheet("", reader.CellAt, cancellation);
    }

    private void ReadRow(CsvScanner scanner, List<CsvField> fields)
    {
        int row = rowEnds.Count;
        int column = 0;
        bool filled = false;
        CsvField field;
        fields.Clear();
        do
        {
            field = scanner.Next();
            if (field.Quoting == Quoting.Unclosed)
            {
                throw Refusal(Rules.UnreadableFile, "The quote that opens this cell is not closed at the cell's end. Close it, and write a quote inside the cell as two.");
            }

            if (column < SheetLimits.MaxColumns)
            {
                fields.Add(field);
            }

            if (!file.Trim(ContentOf(field)).IsEmpty && !(column == 0 && scanner.AtRowStart && IsCodeFence(field)))
            {
                if (column >= SheetLimits.MaxColumns)
                {
                    throw Refusal(Rules.TooLarge, SheetLimits.TooManyColumns);
                }

                filled = true;
                grid.Use(row, column);
            }

            column++;
        }
        while (!scanner.AtRowStart);

        rowEnds.Add(field.End);
        if (filled)
        {
            filledRows[row] = [.. fields];
        }

        SheetException Refusal(DiagnosticDescriptor rule, string message) =>
            new(new Problem(rule, file.PlaceOf(field.Start, field.End, CellNames.Of(row, column)), message));
    }

    private Cell CellAt(int row, int column)
    {
        string label = CellNames.Of(row, column);
        if (!filledRows.TryGetValue(row, out CsvField[]? fields) || column >= fields.Length)
        {
            return builder.Finish(rowEnds[row], rowEnds[row], label);
        }

        CsvField field = fields[column];
        TextSpan content = ContentOf(field);
        for (int at = content.Start + (HasFormulaGuard(content) ? 1 : 0); at < content.End;)
        {
            char character = file.Text[at];
            int next = character == '"' && field.Quoting == Quoting.Quoted ? at + 2 : CsvScanner.AfterBreak(file.Text, at);
            builder.Add(character == '\r' ? '\n' : character, at, next);
            at = next;
        }

        return builder.Finish(field.Start, field.End, label);
    }

    private static bool IsHeading(string cell) => Headings.IsKnown(cell.Trim('"')) || NetColumns.ColumnOf(cell) != NetColumn.Other || MovementTables.IsHeading(cell);

    private static TextSpan ContentOf(CsvField field) =>
        field.Quoting == Quoting.Quoted ? TextSpan.FromBounds(field.Start + 1, field.End - 1) : TextSpan.FromBounds(field.Start, field.End);

    // It comes along when a table is copied from a chat or a wiki.
    private bool IsCodeFence(CsvField field) => file.Text[field.Start] == '`' && file.Text.Substring(field.Start, field.End - field.Start).TrimEnd() is "```" or "```csv" or "```tsv";

    // Our writers put an apostrophe before text that a spreadsheet would run as a formula.
    private bool HasFormulaGuard(TextSpan content) =>
        content.Length > 1
        && file.Text[content.Start] == '\''
        && (file.Text[content.Start + 1] is '\t' or '\r'
            || (file.Trim(TextSpan.FromBounds(content.Start + 1, content.End)) is { IsEmpty: false } rest && file.Text[rest.Start] is '=' or '+' or '-' or '@'));
}
