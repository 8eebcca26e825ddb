using System.Text;
using System.Text.RegularExpressions;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Writes each table under a heading, as a pipe table with its columns lined up.</summary>
internal static partial class MarkdownWriter
{
    // One long cell should not widen every row.
    private const int WidestPadding = 40;

    public static byte[] Write(IReadOnlyList<PlainTable> tables) =>
        Encoding.UTF8.GetBytes(string.Join("\n\n", tables.SelectMany((table, index) => BlocksOf(table, index, tables.Count))) + "\n");

    private static IEnumerable<string> BlocksOf(PlainTable table, int index, int count)
    {
        // The reader takes a heading as it stands, and passes over prose. What else names an array must go into the grid.
        bool fitsHeading = !UnfitForHeading().IsMatch(table.Title);
        string heading = table.Title.Length > 0 && fitsHeading ? table.Title : table.StandInTitle(index);
        string[] inside = [.. fitsHeading || table.Names.Count == 0 ? [] : new[] { table.Mark }, .. table.NotesGiveNames ? table.Notes : []];
        string[] outside = [.. fitsHeading || table.Names.Count > 0 ? [] : new[] { table.Title }, .. table.NotesGiveNames ? [] : table.Notes];
        return
        [
            .. count > 1 || table.Title.Length > 0 ? new[] { $"## {heading}" } : [],
            .. outside.Select(note => BlockMark().Replace(Escape(note), @"\$0")),
            Grid([.. inside.Select(note => new[] { note }), .. table.Rows], table.Rows[0].Length),
        ];
    }

    private static string Grid(string[][] rows, int columns)
    {
        string[][] cells = [.. rows.Select(row => Enumerable.Range(0, columns).Select(column => Escape(row.ElementAtOrDefault(column) ?? "")).ToArray())];
        int[] widths = [.. Enumerable.Range(0, columns).Select(column => Math.Clamp(cells.Max(row => row[column].Length), 3, WidestPadding))];
        string[] rule = [.. widths.Select(width => new string('-', width))];
        return string.Join('\n', cells.Skip(1).Prepend(rule).Prepend(cells[0]).Select(row => $"| {string.Join(" | ", row.Select((cell, column) => cell.PadRight(widths[column])))} |"));
    }

    // No more than a renderer or the reader would act on, since people go on to edit the file.
    private static string Escape(string text)
    {
        string escaped = Markup().Replace(text, @"\$0");
        foreach (char mark in "*~$".Where(mark => text.Count(c => c == mark) > 1))
        {
            escaped = escaped.Replace($"{mark}", $@"\{mark}", StringComparison.Ordinal);
        }

        return string.Join("<br>", escaped.Split('\n', StringSplitOptions.TrimEntries));
    }

    [GeneratedRegex(@"[\\|`]|<(?=[A-Za-z/!?])|&(?=#?\w+;)|(?<=\])\(|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^([#>=]|-(?! ))")]
    private static partial Regex BlockMark();

    [GeneratedRegex(@"[\\|`<*\n]|\]\(|^[#_]|[#_:]$|^.{200}")]
    private static partial Regex UnfitForHeading();
}
