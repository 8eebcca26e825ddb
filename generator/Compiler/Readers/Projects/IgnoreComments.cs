using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Projects;

/// <summary>The warnings that a table file turns off with <c>ignore CSIM133</c>: in a row for that row, anywhere else for the whole file.</summary>
internal sealed record IgnoreComments(string Path, EquatableArray<IgnoreComments.Entry> Entries)
{
    private static readonly Regex Comment = new(@"\bignore:?(?:(?:[\s,;]|\band\b)+(CSIM[0-9]{3})\b)+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static IgnoreComments In(InputFile input, TableFile file)
    {
        if (input.Text.IndexOf("CSIM", StringComparison.OrdinalIgnoreCase) < 0)
        {
            return new IgnoreComments(file.Path, default);
        }

        if (NetFiles.IsPnml(file.Path))
        {
            return new IgnoreComments(file.Path, IdsIn(input.Text).Select(id => new Entry(id, null)).ToEquatable());
        }

        HashSet<SourcePlace> inTables = [.. TableFinder.Find(file).SelectMany(table => table.Rows).SelectMany(row => row).Select(cell => cell.Place)];
        EquatableArray<Cell>[] rows = [.. file.Sheets.SelectMany(sheet => sheet.Rows).Where(row => row.Count > 0)];
        IEnumerable<Entry> inCells = rows.SelectMany(row => IdsIn(string.Join(",", row.Select(cell => cell.Text)))
            .Select(id => new Entry(id, row.Any(cell => inTables.Contains(cell.Place)) ? RowOf(row) : null)));
        IEnumerable<Entry> inProse = input.Kind == InputKind.Text ? ProseOf(input, rows).SelectMany(IdsIn).Select(id => new Entry(id, null)) : [];
        return new IgnoreComments(file.Path, inCells.Concat(inProse).ToEquatable());
    }

    /// <summary>Whether a diagnostic is turned off. An error never is.</summary>
    public bool Cover(DiagnosticDescriptor rule, SourcePlace place) =>
        rule.DefaultSeverity != DiagnosticSeverity.Error && place.Path == Path && Entries.Any(entry => entry.Id == rule.Id && entry.Row?.Holds(place) != false);

    private static IEnumerable<string> IdsIn(string text) =>
        Comment.Matches(text).Cast<Match>().SelectMany(match => match.Groups[1].Captures.Cast<Capture>()).Select(id => id.Value.ToUpperInvariant());

    // The text around a Markdown file's tables is in no cell.
    private static IEnumerable<string> ProseOf(InputFile input, IEnumerable<EquatableArray<Cell>> rows)
    {
        HashSet<int> taken = [.. rows.Select(RowOf).SelectMany(row => Enumerable.Range(row.First, row.Last - row.First + 1))];
        return Regex.Split(input.Text, "\r\n|\r|\n").Where((_, line) => !taken.Contains(line));
    }

    private static Row RowOf(EquatableArray<Cell> cells) =>
        new(SheetOf(cells[0].Place), cells.Min(cell => cell.Place.Span.Start.Line), cells.Max(cell => cell.Place.Span.End.Line));

    private static string SheetOf(SourcePlace place) => place.Cell is { } cell ? cell[..(cell.LastIndexOf('!') + 1)] : "";

    /// <param name="Row">Null for the whole file.</param>
    internal sealed record Entry(string Id, Row? Row);

    /// <summary>A row by its lines, of which a quoted cell can have several.</summary>
    internal sealed record Row(string Sheet, int First, int Last)
    {
        public bool Holds(SourcePlace place) => SheetOf(place) == Sheet && place.Span.Start.Line >= First && place.Span.Start.Line <= Last;
    }
}
