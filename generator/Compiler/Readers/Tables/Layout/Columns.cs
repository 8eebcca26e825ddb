using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Finds a table's columns by their headings.</summary>
internal sealed class Columns
{
    private readonly Dictionary<Column, int> positions = [];

    /// <summary>Reads the columns from the first to the last. It throws if one is there twice or misspelt, or a required one is missing.</summary>
    public Columns(Table table, Column first, Column last, params Column[] required)
    {
        Column[] found = [.. table.Header.Select(cell => Headings.ColumnOf(cell.Text))];
        for (int i = 0; i < found.Length; i++)
        {
            if (found[i] >= first && found[i] <= last)
            {
                positions[found[i]] = !positions.ContainsKey(found[i]) ? i
                    : throw Stretch.Of(table.Header[i]).Error($"This is a second {Headings.NameOf(found[i])} column.", Rules.InvalidTable);
            }
        }

        StrayCells.RefuseSpills(table);
        int[] unread = [.. Enumerable.Range(0, found.Length).Where(i => !positions.ContainsValue(i) && !Headings.IsComment(table.Header[i].Text))];
        foreach (Column missing in Enumerable.Range((int)first, last - first + 1).Cast<Column>().Where(column => !positions.ContainsKey(column)))
        {
            if (unread.Where(i => (found[i] == Column.Other && Headings.Resembles(table.Header[i].Text, missing)) || StrayCells.LookLike(table, i, missing))
                .Select(i => table.Header[i]).FirstOrDefault() is { } slip)
            {
                throw Stretch.Of(slip).Error($"There is no column {Stretch.Of(slip).Quoted}. Did you mean '{Headings.NameOf(missing)}'? If it holds comments, call it 'Comment'.", Rules.InvalidTable);
            }

            if (required.Contains(missing))
            {
                throw Stretch.Of(table.Header[0]).Error($"The header has no {Headings.NameOf(missing)} column.", Rules.InvalidTable);
            }
        }
    }

    /// <summary>The row's cell in a column. If the table has no such column, an empty one.</summary>
    public Cell Of(IReadOnlyList<Cell> row, Column column) => positions.TryGetValue(column, out int position) ? row[position] : new Cell("", row[0].Place);

    /// <summary>Whether the row is commented out.</summary>
    public static bool IsComment(IReadOnlyList<Cell> row, Cell key) =>
        new[] { key, row[0] }.Any(cell => Stretch.Of(cell).Text is ['/', '/', ..] or ['#', ' ', ..] && (ReferenceEquals(cell, key) || row.Count(other => !other.IsBlank) == 1));
}
