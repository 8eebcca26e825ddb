using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Finds the columns of an activity table, and the rows under its header.</summary>
internal sealed class ActivityColumns
{
    private readonly (ActivityColumn Column, Cell Heading)[] columns;

    public ActivityColumns(IReadOnlyList<Cell> header, IReadOnlyList<IReadOnlyList<Cell>> rows)
    {
        IReadOnlyList<Cell>? second = rows.Count > 0 && ActivityHeadings.IsSecondRow(header, rows[0]) ? rows[0] : null;
        columns = ActivityHeadings.Of(header, second);
        HeaderRows = second is null ? 1 : 2;
    }

    public int HeaderRows { get; }

    public ActivityColumn this[int position] => columns[position].Column;

    public int PositionOf(ActivityColumn column) => Array.FindIndex(columns, found => found.Column == column);

    public bool Has(ActivityColumn column) => PositionOf(column) >= 0;

    public bool IsUnheaded(int position) => columns[position].Heading.IsBlank;

    /// <summary>The row's cell in a column. If the table has no such column, an empty one.</summary>
    public Cell Of(IReadOnlyList<Cell> row, ActivityColumn column) => PositionOf(column) is >= 0 and int position ? row[position] : new Cell("", row[0].Place);

    /// <summary>Throws if a column is there twice or misspelt, or the activities have none.</summary>
    public ActivityColumns Checked()
    {
        foreach ((ActivityColumn column, Cell heading) in columns.Where((found, i) => found.Column > ActivityColumn.Numbering && PositionOf(found.Column) != i).Take(1))
        {
            throw Stretch.Of(heading).Error($"This is a second {ActivityHeadings.NameOf(column)} column.", Rules.InvalidTable);
        }

        ActivityColumn[] missing = [.. Enum.GetValues(typeof(ActivityColumn)).Cast<ActivityColumn>().Where(column => column is > ActivityColumn.Numbering and not ActivityColumn.Arc && !Has(column))];
        foreach (Stretch heading in columns.Where(found => found.Column == ActivityColumn.Other && !found.Heading.IsBlank && !Headings.IsComment(found.Heading.Text)).Select(found => Stretch.Of(found.Heading)))
        {
            if (ActivityHeadings.IsSpanning(heading.Text))
            {
                throw heading.Error($"{heading.Quoted} needs a row of headings under it, such as Condition and Action. Or call the column '{heading.Text} Action'.", Rules.InvalidTable);
            }

            if (Array.Find(missing, column => ActivityHeadings.Resembles(heading.Text, column)) is not ActivityColumn.Other and var meant)
            {
                throw heading.Error($"There is no column {heading.Quoted}. Did you mean '{ActivityHeadings.NameOf(meant)}'? If it holds comments, call it 'Comment'.", Rules.InvalidTable);
            }
        }

        return Has(ActivityColumn.Activity) ? this : throw Stretch.Of(columns.First(found => !found.Heading.IsBlank).Heading).Error("The header has no Activity column.", Rules.InvalidTable);
    }
}
