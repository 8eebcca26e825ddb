using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Finds the columns of a state, interaction or object table, and tells its rows from its footer.</summary>
internal sealed class StateGrid
{
    // Ignoring a column with such a heading would probably change the model.
    private static readonly Regex Meaningful = new("action|cond|guard|time|delay|after|prob|prio|next|event|input|output|message|param|count|initial|rename");

    private readonly (string? Column, Cell Heading)[] columns;

    /// <summary>Throws if a column is there twice or misspelt, or a required one is missing.</summary>
    /// <param name="required">The first holds names, and is where a footer starts.</param>
    public StateGrid(Table table, params string[] required)
    {
        IReadOnlyList<Cell>? second = table is { Kind: TableKind.States, Rows: [var lower, ..] } && StateHeadings.IsSecondRow(lower) ? lower : null;
        columns = StateHeadings.Of(table.Kind, table.Header, second);
        CheckHeadings(table, required);
        foreach (IReadOnlyList<Cell> row in table.Rows.Skip(second is null ? 0 : 1).Where(row => !Columns.IsComment(row, Of(row, required[0]).Cell)))
        {
            List<Stretch> filled = [.. row.Where((cell, i) => !cell.IsMergedCopy && (i == 0 || columns[i].Column is not null || columns[i].Heading.IsBlank || StateFooter.Starts(Stretch.Of(cell))))
                .Select(Stretch.Of).Where(text => !text.IsVoid)];
            bool standsLeft = filled.Count > 0 && row.Take(PositionOf(required[0]) + 1).Any(cell => ReferenceEquals(cell, filled[0].Cell));
            if (filled.Count > 0 && ((standsLeft ? StateFooter.Starts(filled[0]) : StateFooter.HasLabel(filled[0])) || (Footer.Count > 0 && Of(row, required[^1]).IsVoid)))
            {
                Footer.AddRange(filled.Where((text, i) => i == 0 || text.Text != filled[i - 1].Text));
            }
            else
            {
                Rows.Add(row);
            }
        }
    }

    public List<IReadOnlyList<Cell>> Rows { get; } = [];

    /// <summary>The cells of the footer, in which the columns mean nothing.</summary>
    public List<Stretch> Footer { get; } = [];

    /// <summary>The row's text in a column. If the table has no such column, an empty one.</summary>
    public Stretch Of(IReadOnlyList<Cell> row, string column) => Stretch.Of(PositionOf(column) is >= 0 and int position ? row[position] : new Cell("", row[0].Place));

    /// <summary>Throws if a cell has no usable value, or a separator without quotes has pushed the row beyond the header.</summary>
    public void Check(IReadOnlyList<Cell> row)
    {
        for (int i = 0; i < row.Count; i++)
        {
            Stretch text = columns[i].Column is null ? Stretch.Of(row[i]) : Stretch.Of(row[i]).Sound();
            if (i > 0 && !text.IsVoid && text.Cell.Map is not null && columns[i].Heading.IsBlank && columns[i - 1].Column is not null && (!text.Text.Contains(" ") || text.Text.Contains("=")))
            {
                throw StrayCells.Spill(text);
            }
        }
    }

    private int PositionOf(string column) => Array.FindIndex(columns, found => found.Column == column);

    private void CheckHeadings(Table table, string[] required)
    {
        string[] all = [.. StateHeadings.ColumnsOf(table.Kind)];
        for (int i = 0; i < columns.Length; i++)
        {
            (string? column, Stretch heading, string plain) = (columns[i].Column, Stretch.Of(columns[i].Heading), Headings.Plain(columns[i].Heading.Text));
            if (column is not null && PositionOf(column) != i)
            {
                throw heading.Error($"This is a second {column} column.", Rules.InvalidStateTable);
            }

            if (column is null && !Headings.IsComment(heading.Text) && (Meaningful.IsMatch(plain) || (plain.Length > 3 && all.Append("Action").Append("Event").Any(known => Spelling.IsSlip(plain, Headings.Plain(known))))))
            {
                throw heading.Error($"There is no column {heading.Quoted}. This table can have {string.Join(", ", all)}. If it holds comments, call it 'Comment'.", Rules.InvalidStateTable);
            }
        }

        if (Array.Find(required, column => PositionOf(column) < 0) is { } missing)
        {
            throw Stretch.Of(table.Header.First(cell => !cell.IsBlank)).Error($"The header has no {missing} column.", Rules.InvalidStateTable);
        }
    }
}
