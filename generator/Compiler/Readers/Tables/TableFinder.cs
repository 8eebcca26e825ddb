using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Nets.Tabular;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;
using Compiled.Simulation.Compiler.Readers.Tables.States;

namespace Compiled.Simulation.Compiler.Readers.Tables;

/// <summary>Cuts a file's sheets into tables. One ends at the next header or <c>Data:</c> row.</summary>
internal static class TableFinder
{
    private static readonly Regex DataMark = new(@"^data\s*:\s*(.*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static IReadOnlyList<Table> Find(TableFile file) => [.. file.Sheets.SelectMany(InSheet)];

    public static bool HoldsModel(TableFile file) => file.Sheets.SelectMany(sheet => sheet.Rows).Any(row => Table.IsModelKind(KindOf(row)));

    public static bool HoldsStates(TableFile file) => file.Sheets.SelectMany(sheet => sheet.Rows).Any(row => KindOf(row) == TableKind.States);

    /// <summary>For text that could not be read as a table: whether it was meant to be a model, so that its errors matter.</summary>
    public static bool MentionsHeader(string text) => text.Split(['\n', '\r'], 200).Where(line => line.Length < 2000).Any(line =>
        line.Split(',', ';', '\t', '|') is var cells && (cells.Select(Headings.ColumnOf).Distinct().Count(column => column is Column.Event or Column.Destination) == 2 || ActivityHeadings.IsHeader(cells) || NetColumns.IsHeader(cells)
            || StateHeadings.KindOf(cells) == TableKind.States));

    private static TableKind KindOf(IEnumerable<Cell> row)
    {
        string[] headings = [.. row.Where(cell => !cell.IsBlank && !cell.IsMergedCopy).Select(cell => cell.Text)];
        HashSet<Column> columns = [.. headings.Select(Headings.ColumnOf)];
        int ofEdges = columns.Count(column => column is >= Column.Change and <= Column.Destination);
        return StateHeadings.KindOf(headings) is { } ofStates ? ofStates
            : !(columns.Contains(Column.Event) && columns.Contains(Column.Destination)) && ActivityHeadings.IsHeader(headings) ? TableKind.Activities
            : (columns.Contains(Column.Event) && (ofEdges >= 2 || columns.Contains(Column.Destination))) || (ofEdges >= 3 && columns.Contains(Column.Destination)) ? TableKind.Events
            : NetColumns.IsHeader(headings) ? TableKind.Net
            : columns.Contains(Column.Variable) && columns.Any(column => column > Column.Variable) ? TableKind.Variables
            : TableKind.Data;
    }

    private static List<Table> InSheet(Sheet sheet)
    {
        var tables = new List<Table>();
        var block = new Block(TableKind.Data, sheet.Name, []);
        bool afterGap = false;
        foreach (Row row in sheet.Rows.Select(cells => new Row(cells)))
        {
            if (row.Filled.Length == 0)
            {
                afterGap = true;
                continue;
            }

            row.FollowsGap = afterGap;
            TableKind kind = block.TakesAsHeader(row) ? TableKind.Data : KindOf(row.Filled);
            Match mark = row.Filled is [var only] ? DataMark.Match(Stretch.Of(only).Text) : Match.Empty;
            if (mark.Success || kind != TableKind.Data || (afterGap && block.EndsBefore(row)))
            {
                List<string> notes = block.Rows.Count == 0 ? block.Notes : kind is TableKind.States or TableKind.Interactions or TableKind.Objects ? block.TakeCaption() : [];
                tables.AddRange(block.Close());
                block = new Block(kind, mark.Success ? mark.Groups[1].Value : block.Rows.Count == 0 ? block.Title : "", notes);
            }

            if (!mark.Success)
            {
                block.Add(row);
            }

            afterGap = false;
        }

        tables.AddRange(block.Close());
        return tables;
    }

    private sealed class Row(IReadOnlyList<Cell> cells)
    {
        public IReadOnlyList<Cell> Cells { get; } = cells;

        public bool FollowsGap { get; set; }

        public Cell[] Filled { get; } = cells.All(cell => cell.IsMergedCopy || cell.IsBlank) ? [] : [.. cells.Where(cell => Stretch.Of(cell).Length > 0)];
    }

    private sealed class Block(TableKind kind, string title, List<string> notes)
    {
        private int firstColumn;

        public string Title { get; } = title;

        public List<string> Notes { get; } = notes;

        public List<Row> Rows { get; } = [];

        public bool TakesAsHeader(Row row) => Rows is [var first]
            && (kind == TableKind.States ? StateHeadings.IsSecondRow(row.Cells) : kind == TableKind.Activities && ActivityHeadings.IsSecondRow(first.Cells, row.Cells));

        /// <summary>Gives up its last row if that is a line of text about the next table.</summary>
        public List<string> TakeCaption()
        {
            if (Rows is not [_, .., { Filled: [var only], FollowsGap: var apart }] || !IsLooseText(only, apart) || (!apart && Rows[^2].Filled.Any(cell => StateFooter.Starts(Stretch.Of(cell)))))
            {
                return [];
            }

            Rows.RemoveAt(Rows.Count - 1);
            return [Stretch.Of(only).Text];
        }

        // A data table goes on after an empty row only if the next row cannot be a header.
        public bool EndsBefore(Row row) => kind == TableKind.Data && Rows.Count > 1 && !DataTable.IsIndex(row.Cells[firstColumn])
            && !(row.Filled.Length > 1 && Rows[0].Filled.Any(cell => Headings.ColumnOf(cell.Text) == Column.Initial) && !DataTable.IsIndex(Rows[1].Cells[firstColumn]));

        public void Add(Row row)
        {
            // A lone index is the header of a matrix with one column.
            if (Rows.Count == 0 && row.Filled is [var only] && !DataTable.IsIndex(only))
            {
                Notes.Add(Stretch.Of(only).Text);
                return;
            }

            int first = row.Cells.TakeWhile(cell => cell.IsBlank).Count();
            firstColumn = Rows.Count == 0 ? first : Math.Min(firstColumn, first);
            Rows.Add(row);
        }

        public IEnumerable<Table> Close()
        {
            if (Rows.Count == 0)
            {
                yield break;
            }

            int end = Rows.Count;
            while (end > 1 && IsNote(Rows[end - 1]))
            {
                end--;
            }

            int[] used = [.. Enumerable.Range(0, Rows[0].Cells.Count).Where(column => Rows.Take(end).Any(row => !row.Cells[column].IsBlank))];
            IReadOnlyList<Cell>[] grid = [.. Rows.Take(end).Select(row => Array.ConvertAll(used, column => row.Cells[column]))];
            grid = kind == TableKind.Activities ? ActivityMerges.Resolve(grid) : grid;
            yield return new Table(kind, Title, grid[0], [.. grid.Skip(1)], [.. Notes, .. Rows.Skip(end).Select(row => Stretch.Of(row.Filled[0]).Text)]);
        }

        // A state that has no rows stands alone too, but some row leads to it.
        private bool IsLooseText(Cell cell, bool isApart) => Stretch.Of(cell) is var text && !StateFooter.Starts(text) && (isApart || text.Text.Contains(" "))
            && !Rows.SelectMany(row => row.Filled).Any(other => !ReferenceEquals(other, cell) && Stretch.LinesOf(other).Exists(line => line.Word == text.Word && kind == TableKind.States));

        // Prose under a table. In a column that holds code it may be a mistake, which must be reported.
        private bool IsNote(Row row)
        {
            if (row.Filled is not [var only] || !Stretch.Of(only).Text.Any(char.IsLetter))
            {
                return false;
            }

            if (kind is TableKind.States or TableKind.Interactions or TableKind.Objects)
            {
                return row.Cells.Take(2).Contains(only) && IsLooseText(only, row.FollowsGap);
            }

            int position = row.Cells.TakeWhile(cell => !ReferenceEquals(cell, only)).Count();
            if (kind == TableKind.Activities)
            {
                return !FooterLabels.IsFooter(Stretch.Of(only)) && new ActivityColumns(Rows[0].Cells, [Rows[1].Cells])[position] is var column
                    && (column < ActivityColumn.Activity || (column == ActivityColumn.Activity && EventName.Of(Stretch.Of(only)).Name.Contains(" ")));
            }

            int ColumnOf(Column wanted) => Rows[0].Cells.TakeWhile(cell => Headings.ColumnOf(cell.Text) != wanted).Count();
            string name = EventName.Of(Stretch.Of(only)).Name;
            return Headings.ColumnOf(Rows[0].Cells[position].Text) switch
            {
                _ when kind == TableKind.Data => true,
                _ when kind == TableKind.Net => NetTableReader.IsNote(Stretch.Of(only), Rows[0].Cells[position].Text),
                Column.Other or Column.Numbering => true,
                Column.Variable => name.Contains(" "),
                Column.Event => name.Contains(" ") && ColumnOf(Column.Destination) is var destination
                    && !Rows.Exists(other => other.Cells.ElementAtOrDefault(destination)?.Text.Split('\n').Any(line => line.TrimStart().StartsWith(name, StringComparison.OrdinalIgnoreCase)) == true),
                _ => false,
            };
        }
    }
}
