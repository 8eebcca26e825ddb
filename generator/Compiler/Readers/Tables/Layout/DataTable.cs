using System.Globalization;
using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>The cell that gives one element its value. A single value has no indices.</summary>
internal sealed record DataEntry(int[] Indices, Stretch Value);

/// <summary>A name that a data table offers. Its entries are read only when asked for, and that may throw.</summary>
internal sealed record DataSource(string Name, Stretch At, int Rank, IEnumerable<DataEntry> Entries);

/// <summary>Tells from a grid's edges which arrays it holds. Indices are always written out, so that none is guessed.</summary>
internal static class DataTable
{
    private static readonly Regex Named = new(@"^([^\s\[(]+)\s*(?:[\[(](.*)[\])])?$");
    private static readonly Regex Whole = new("^([0-9]{1,9})([.,]00?)?$");
    private static readonly Regex Indexed = new(@"(\w+)\[");

    public static bool IsIndex(Cell cell) => IndexIn(cell) is not null;

    /// <param name="fileTitle">The title of a table that has none of its own.</param>
    public static IEnumerable<DataSource> SourcesIn(Table table, string fileTitle) =>
        ByShape(table, fileTitle).Select(source => source with { Entries = Checked(table, source.Entries) });

    private static IEnumerable<DataEntry> Checked(Table table, IEnumerable<DataEntry> entries)
    {
        StrayCells.RefuseSpills(table);
        foreach (DataEntry entry in entries)
        {
            yield return entry;
        }
    }

    private static IEnumerable<DataSource> ByShape(Table table, string fileTitle)
    {
        if (table.Rows.Count == 0 || table.Header.Count < 2)
        {
            return [];
        }

        Stretch corner = Stretch.Of(table.Header[0]);
        string[] titles = [.. table.Notes.Append(table.Title).Append(fileTitle).SelectMany(NamesIn)];
        int[] indexColumns = [.. Enumerable.Range(1, table.Header.Count - 1).Where(column => IsIndex(table.Header[column]))];
        return (IsIndex(table.Header[1]), IsIndex(table.Rows[0][0])) switch
        {
            (true, true) => NamesIn(corner.Text).Concat(titles).Distinct().Select(name => new DataSource(name, corner, 2, Matrix(table, indexColumns))),
            (true, false) => table.Rows.SelectMany(row => NamesIn(row[0].Text), (row, name) => new DataSource(
                name, Stretch.Of(row[0]), 1, indexColumns.Select(column => new DataEntry([Index(table.Header[column])], Stretch.Of(row[column]))))),
            (false, false) when Headings.ColumnOf(table.Header[1].Text) == Column.Initial => table.Rows.SelectMany(
                row => NamesIn(row[0].Text), (row, name) => new DataSource(name, Stretch.Of(row[0]), 0, [new DataEntry([], Stretch.Of(row[1]))])),
            _ => Enumerable.Range(1, table.Header.Count - 1).SelectMany(column => InColumn(table, column, table.Header.Count == 2 ? titles : [])),
        };
    }

    private static IEnumerable<string> NamesIn(string text) => text.Length > 200 ? []
        : Named.Matches(text.Trim()).Cast<Match>().Concat(Indexed.Matches(text).Cast<Match>()).Select(match => Lexer.Normalize(match.Groups[1].Value)).Distinct();

    private static int? IndexIn(Cell cell) =>
        Whole.Match(Stretch.Of(cell).Text) is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    private static int Index(Cell cell) =>
        IndexIn(cell) ?? throw Stretch.Of(cell).Error($"{Stretch.Of(cell).Quoted} is not an index. The first column of a data table holds whole numbers, 0 or more.", Rules.InvalidTable);

    private static IEnumerable<DataEntry> Matrix(Table table, int[] columns)
    {
        if (IsIndex(table.Header[0]))
        {
            throw Stretch.Of(table.Header[0]).Error("This data table has no header. Its first row must name the array, and give the indices of its columns.", Rules.InvalidTable);
        }

        foreach ((IReadOnlyList<Cell> row, int column) in table.Rows.SelectMany(_ => columns, (row, column) => (row, column)))
        {
            yield return new DataEntry([Index(row[0]), Index(table.Header[column])], Stretch.Of(row[column]));
        }
    }

    // A heading such as route[j, p] says which columns hold its indices. Otherwise the first one does.
    private static IEnumerable<DataSource> InColumn(Table table, int column, string[] titles)
    {
        Stretch heading = Stretch.Of(table.Header[column]);
        List<string> headings = [.. table.Header.Select(cell => Stretch.Of(cell).Text)];
        int[] keys = [.. Named.Match(heading.Text).Groups[2].Value.Split(',', ';').Select(key => key.Trim().Length == 0 ? -1 : headings.IndexOf(key.Trim()))];
        keys = keys.Contains(-1) || keys.Length > 3 ? [0] : keys;
        return NamesIn(heading.Text).Concat(titles).Distinct().Select(name => new DataSource(
            name, heading, keys.Length, table.Rows.Select(row => new DataEntry(Array.ConvertAll(keys, key => Index(row[key])), Stretch.Of(row[column])))));
    }
}
