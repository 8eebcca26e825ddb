using System.Globalization;
using ClosedXML.Excel;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Writes a workbook with a sheet for each table.</summary>
internal static class WorkbookWriter
{
    private const int LongestCell = 32_767;
    private const int LongestSheetName = 31;
    private const int MostDigits = 15;
    private const string TextFormat = "@";

    public static byte[] Write(IReadOnlyList<PlainTable> tables)
    {
        using var workbook = new XLWorkbook();
        foreach ((PlainTable table, int index) in tables.Select((table, index) => (table, index)))
        {
            string standIn = table.StandInTitle(index);
            string name = Enumerable.Range(2, tables.Count).Select(n => $"{standIn} ({n})").Prepend(standIn).Prepend(table.Title)
                .First(name => IsSheetName(name) && !workbook.Worksheets.Contains(name));
            string[] title = table.Title.Length == 0 || name == table.Title ? [] : [table.Kind == TableKind.Data ? table.Mark : LooseText.Guard(table.Title)];
            Fill(workbook.AddWorksheet(name), [.. title, .. table.Notes], table);
        }

        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return content.ToArray();
    }

    private static bool IsSheetName(string name) =>
        name is { Length: > 0 and <= LongestSheetName } and not (['\'', ..] or [.., '\''])
        && !name.Any(c => char.IsControl(c) || @"[]:*?/\".Contains(c))
        && !name.Equals("History", StringComparison.OrdinalIgnoreCase);

    private static void Fill(IXLWorksheet sheet, string[] notes, PlainTable table)
    {
        for (int column = 0; column < table.Rows[0].Length; column++)
        {
            // Whole columns, so that what is typed later stays text too: 1/2 would become a date, and -x a formula.
            IXLColumn cells = sheet.Column(column + 1);
            cells.Style.NumberFormat.Format = table.Kind == TableKind.Data ? "General" : TextFormat;
            cells.Style.Alignment.Vertical = XLAlignmentVerticalValues.Top;
            cells.Width = Math.Clamp(table.Rows.SelectMany(row => row[column].Split('\n')).Max(line => line.Length) + 3, 8, 60);
        }

        for (int row = 0; row < notes.Length; row++)
        {
            SetText(sheet.Cell(row + 1, 1), notes[row]);
        }

        for (int row = 0; row < table.Rows.Count; row++)
        {
            for (int column = 0; column < table.Rows[row].Length; column++)
            {
                Set(sheet.Cell(notes.Length + row + 1, column + 1), table.Rows[row][column], table.Kind == TableKind.Data);
            }
        }

        sheet.Row(notes.Length + 1).Style.Font.Bold = true;
    }

    private static void Set(IXLCell cell, string text, bool isData)
    {
        // Data is for calculating with, so it is stored as numbers wherever that gives back the same text.
        if (isData && text.Length <= MostDigits && double.TryParse(text, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) && number.ToString(CultureInfo.InvariantCulture) == text)
        {
            cell.Value = number;
        }
        else if (text.Length > 0)
        {
            SetText(cell, text);
            cell.Style.Alignment.WrapText = true;
        }
    }

    private static void SetText(IXLCell cell, string text)
    {
        if (text.Length >= LongestCell)
        {
            throw new UsageException($"A workbook's cell holds at most 32,767 characters, too few for the one that starts with '{text[..30]}'.");
        }

        // ClosedXML takes one leading apostrophe for a spreadsheet's mark of text, and drops it.
        cell.Value = text.StartsWith('\'') ? "'" + text : text;
        cell.Style.NumberFormat.Format = TextFormat;
    }
}
