using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Finds parts of a model in columns that would be ignored as comments.</summary>
internal static class StrayCells
{
    /// <summary>Throws if a separator without quotes has pushed the rest of a cell beyond the header.</summary>
    public static void RefuseSpills(Table table)
    {
        foreach (int column in Enumerable.Range(1, table.Header.Count - 1).Where(i => table.Header[i].IsBlank && !table.Header[i - 1].IsBlank && !Headings.IsComment(table.Header[i - 1].Text)))
        {
            bool followsChange = Headings.ColumnOf(table.Header[column - 1].Text) == Column.Change;
            foreach (IReadOnlyList<Cell> row in table.Rows.Where(row => row[column] is { Map: not null, IsBlank: false } && !row[column - 1].IsBlank))
            {
                (Cell left, Cell stray) = (row[column - 1], row[column]);
                if ((char.IsDigit(left.Text[^1]) && char.IsDigit(stray.Text[0])) || (followsChange && Shows(Stretch.Of(stray), Column.Change) == true))
                {
                    throw Spill(Stretch.Of(stray));
                }
            }
        }
    }

    public static CellException Spill(Stretch stray) =>
        stray.Error($"{stray.Quoted} has no heading, and looks like the rest of the cell before it. A cell that holds the file's separator needs quotes around it.", Rules.InvalidTable);

    /// <summary>Whether all of a column could be the wanted one, and some of it could hardly be anything else.</summary>
    public static bool LookLike(Table table, int column, Column wanted) =>
        table.Rows.SelectMany(row => Stretch.LinesOf(row[column])).Where(line => !line.IsVoid).Aggregate(
            (bool?)false, (seen, line) => seen is null || Shows(line, wanted) is not { } shows ? null : seen.Value || shows) == true;

    /// <summary>Whether the text could hardly belong to another column. Null if it cannot stand in this one at all.</summary>
    public static bool? Shows(Stretch text, Column column)
    {
        CellParser Parser() => new(text, new ParseContext(new DecimalCommas(), Functions.ArityOf));
        try
        {
            return column switch
            {
                Column.Change => Parser().Statements().Exists(statement => statement is not Evaluation),
                Column.Condition => Parser().Condition() is Operation { IsComparison: true } or Operation { IsLogical: true, Parts: [Operation, ..] },
                Column.Action => text.Word is "schedule" or "cancel" or "cancelall" ? text.Word != "schedule" : null,
                Column.Delay => Parser().Delay().Delay.SelfAndDescendants().Any(part => part is Mention { Parts.Count: > 0 } call && Functions.Named(call.Name)?.Kind == FunctionKind.Draw),
                _ => null,
            };
        }
        catch (CellException)
        {
            return null;
        }
    }
}
