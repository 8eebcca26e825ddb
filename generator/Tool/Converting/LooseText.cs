using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Sheets.Markdown;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Finds the text that belongs to no table, Markdown prose or a sheet of remarks, and makes notes of it.</summary>
internal static partial class LooseText
{
    /// <param name="markdown">The file's text, if it is Markdown.</param>
    public static Table[] AddTo(IReadOnlyList<Table> found, TableFile file, string? markdown)
    {
        Table[] tables = [.. found];
        int main = Array.FindIndex(tables, table => table.IsModel);
        IEnumerable<(int Table, string Text)> prose = markdown is null ? [] : Prose(tables, file, markdown);
        foreach (IGrouping<int, string> notes in prose.Concat(Remarks(tables, file).Select(text => (Table: main, Text: text))).GroupBy(note => note.Table, note => Guard(note.Text)))
        {
            // A note above a data table can name its array, which loose text did not.
            Table table = tables[notes.Key];
            int home = PlainTable.NamesOf(table with { Notes = [.. table.Notes, .. notes] }).SequenceEqual(PlainTable.NamesOf(table)) ? notes.Key : main;
            tables[home] = tables[home] with { Notes = [.. tables[home].Notes, .. notes] };
        }

        return tables;
    }

    public static string Guard(string text) => StartsTable().IsMatch(text) ? "Note: " + text : text;

    private static IEnumerable<string> Remarks(Table[] tables, TableFile file)
    {
        HashSet<string> kept = [.. tables.SelectMany(table => table.Rows.Prepend(table.Header).SelectMany(row => row).Select(cell => cell.Text).Concat(table.Notes)).Select(text => text.Trim())];
        HashSet<string> titles = [.. tables.Select(table => table.Title)];
        return file.Sheets.SelectMany(sheet => sheet.Rows).SelectMany(row => row).Where(cell => !cell.IsBlank && !cell.IsMergedCopy).Select(cell => cell.Text.Trim())
            .Where(text => !kept.Contains(text) && !(StartsTable().Match(text).Groups["title"] is { Success: true } title && titles.Contains(title.Value)));
    }

    /// <summary>Each paragraph, with the table that follows it.</summary>
    private static IEnumerable<(int Table, string Text)> Prose(Table[] tables, TableFile file, string markdown)
    {
        var text = new TextFile(file.Path, markdown);
        var lines = new MarkdownLines(text);
        HashSet<int> rows = [.. file.Sheets.SelectMany(sheet => sheet.Rows.Select(LineOf).Append(LineOf(sheet.Rows[0]) + 1))];
        List<string> paragraph = [];
        for (int index = 0, next = 0; index <= text.LineCount; index++)
        {
            string line = rows.Contains(index) ? "" : markdown.Substring(lines[index].Start, lines[index].Length);
            string? heading = line.Length == 0 ? null : lines.TitleAt(index);
            if (heading is null && line.Any(char.IsLetterOrDigit))
            {
                paragraph.Add(line);
                continue;
            }

            foreach (string note in new[] { string.Join(' ', paragraph), heading == tables[next].Title ? "" : heading ?? "" }.Where(note => note.Length > 0))
            {
                yield return (next, note);
            }

            paragraph.Clear();
            next += next + 1 < tables.Length && index >= LineOf(tables[next].Header) ? 1 : 0;
        }
    }

    private static int LineOf<TRow>(TRow row)
        where TRow : IReadOnlyList<Cell> => row[0].Place.Span.Start.Line;

    // Alone in a row, a data mark or a number is not a note.
    [GeneratedRegex(@"^(data\s*:\s*(?<title>.*)|[0-9.,]+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StartsTable();
}
