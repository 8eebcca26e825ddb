using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Says without merged cells what an activity table says with them, so that it reads alike in every format.</summary>
internal static class ActivityMerges
{
    /// <summary>A merged cell is repeated, except where that would make an action or an arc happen twice.</summary>
    public static IReadOnlyList<Cell>[] Resolve(IReadOnlyList<Cell>[] grid)
    {
        var columns = new ActivityColumns(grid[0], [.. grid.Skip(1).Take(1)]);
        (int action, int influenced) = (columns.PositionOf(ActivityColumn.EndAction), columns.PositionOf(ActivityColumn.Influenced));
        var resolved = new List<Cell[]>();
        foreach (IReadOnlyList<Cell> row in grid)
        {
            bool Owns(params ActivityColumn[] wanted) => wanted.Any(column => columns.Of(row, column) is { IsBlank: false, IsMergedCopy: false });
            bool isHeader = resolved.Count < columns.HeaderRows;
            bool isNewActivity = !isHeader && Owns(ActivityColumn.Activity);
            bool isNewArc = !isHeader && Owns(ActivityColumn.EndCondition, ActivityColumn.Arguments, ActivityColumn.EndAction);
            bool sharesAction = action >= 0 && row[action].IsMergedCopy;
            bool repeatsArc = isNewArc || (!isHeader && !sharesAction && Owns(ActivityColumn.Influenced));
            Cell[] cells = [.. row.Select((cell, i) => !cell.IsMergedCopy ? cell
                : cell with { IsMergedCopy = false, Text = isNewActivity || (repeatsArc && columns[i] > ActivityColumn.Arc) ? cell.Text : "" })];

            // One action beside several influenced activities is one arc.
            if (!isHeader && !isNewActivity && !isNewArc && sharesAction && Owns(ActivityColumn.Influenced) && cells[influenced].Fault is null)
            {
                Cell[] arc = resolved.FindLast(above => !above[action].IsBlank);
                arc[influenced] = arc[influenced].IsBlank ? cells[influenced] : arc[influenced] with { Text = $"{arc[influenced].Text}, {cells[influenced].Text}" };
                cells[influenced] = cells[influenced] with { Text = "" };
            }

            resolved.Add(cells);
        }

        return [.. resolved.Where(row => !row.All(cell => cell.IsBlank))];
    }
}
