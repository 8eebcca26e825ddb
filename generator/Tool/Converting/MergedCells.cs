using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Says without merged cells what an event table says with them.</summary>
internal static class MergedCells
{
    /// <summary>A merged cell is repeated, except where that would make a state change or an edge happen twice.</summary>
    public static IEnumerable<string[]> Resolve(Table table)
    {
        Column[] columns = [.. table.Header.Select(cell => Headings.ColumnOf(cell.Text))];
        int eventColumn = Array.IndexOf(columns, Column.Event);
        string? current = null;
        foreach (IReadOnlyList<Cell> row in table.Rows)
        {
            string? named = eventColumn >= 0 && row[eventColumn] is { IsBlank: false, IsMergedCopy: false } cell ? cell.Text.Trim() : null;
            bool continues = named is null || named == current;
            bool addsEdge = row.Where((_, i) => IsOfEdge(columns[i])).Any(cell => cell is { IsBlank: false, IsMergedCopy: false });
            current = named ?? current;
            yield return PlainTable.TextOf(row.Select((cell, i) =>
                cell.IsMergedCopy && continues && !(addsEdge && IsOfEdge(columns[i])) ? cell with { Text = "" } : cell));
        }
    }

    private static bool IsOfEdge(Column column) =>
        column is Column.Condition or Column.Action or Column.Delay or Column.Arguments or Column.Priority or Column.Destination;
}
