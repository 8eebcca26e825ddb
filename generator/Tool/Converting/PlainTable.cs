using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>A table as text alone, which every format can hold.</summary>
/// <param name="Rows">The header, then the rows under it.</param>
/// <param name="Names">The arrays and values that it offers as a data table.</param>
/// <param name="NotesGiveNames">Whether it would offer fewer without its notes.</param>
internal sealed record PlainTable(TableKind Kind, string Title, IReadOnlyList<string> Notes, IReadOnlyList<string[]> Rows, IReadOnlyList<string> Names, bool NotesGiveNames)
{
    /// <summary>The row that starts a table, and gives its title, in the middle of a sheet.</summary>
    public string Mark => $"Data: {Title}".TrimEnd();

    public static PlainTable Of(Table table)
    {
        IEnumerable<string[]> rows = table.Kind == TableKind.Events ? MergedCells.Resolve(table) : table.Rows.Select(TextOf);
        string[] names = NamesOf(table);
        return new PlainTable(table.Kind, table.Title, table.Notes, [TextOf(table.Header), .. rows], names, !names.SequenceEqual(NamesOf(table with { Notes = [] })));
    }

    /// <summary>A table of a header and rows that may be short, without the columns that are empty and not required.</summary>
    public static PlainTable Of(TableKind kind, IReadOnlyList<string[]> rows, string[] required)
    {
        int[] kept = [.. Enumerable.Range(0, rows[0].Length).Where(i => required.Contains(rows[0][i]) || rows.Skip(1).Any(row => !string.IsNullOrEmpty(row.ElementAtOrDefault(i))))];
        return new PlainTable(kind, "", [], [.. rows.Select(row => Array.ConvertAll(kept, i => row.ElementAtOrDefault(i) ?? ""))], [], false);
    }

    public static string[] NamesOf(Table table) => table.Kind != TableKind.Data ? []
        : [.. DataTable.SourcesIn(table, "").Select(source => source.Name).Distinct().Order(StringComparer.Ordinal)];

    public static string[] TextOf(IEnumerable<Cell> row) => [.. row.Select(cell => cell.IsBlank ? "" : cell.Text)];

    /// <summary>A title for a format that needs one. Having a space, a data table's cannot be taken for an array's name.</summary>
    public string StandInTitle(int index) => Kind == TableKind.Data ? $"Table {index + 1}" : Kind.ToString();
}
