using Compiled.Simulation.Hosting;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Finds the sheet and the column that hold the data.</summary>
internal static class DataFile
{
    /// <exception cref="InvalidDataException">The file cannot be read, or holds no data.</exception>
    /// <exception cref="UsageException">The options name no sheet or column, or must name one.</exception>
    public static DataColumn Open(string path, ReadOptions options)
    {
        var notes = new Notes();
        bool isWorkbook = DataWorkbook.Is(path);
        if (!isWorkbook && options.Sheet is not null)
        {
            throw new UsageException("--sheet goes with a workbook, and this file is text.");
        }

        DataTable table = isWorkbook ? PickSheet(DataWorkbook.Read(path), options, notes) : new DataTable(DataText.Read(path, options, notes), "");
        if (!isWorkbook && table.FindSplitNumber() is { } row)
        {
            throw new InvalidDataException($"Row {row + 1} has more cells than there are headings. If commas both separate the cells and start decimals, save the file with semicolons.");
        }

        int[] columns = ColumnChoice.Of(table, options, notes);
        string? heading = columns is [int only] ? table.HeadingOf(only) : null;
        if (options.Column is null && heading is not null && heading.Any(char.IsAsciiDigit))
        {
            notes.Add($"Took '{heading}' for the heading, not for a value.");
        }

        List<DataCell> cells = table.Cells(columns, notes);
        if (options.WantsTimes && columns is [int times] && ColumnChoice.DatesFor(table, times) is { } days)
        {
            notes.Add($"The dates come from {table.Describe(days)}.");
            cells = WithDates(cells, table, days);
        }

        return cells is [] ? throw new InvalidDataException("The column holds no values.") : new DataColumn(heading, heading ?? Path.GetFileName(path), cells, notes);
    }

    private static DataTable PickSheet(List<DataTable> sheets, ReadOptions options, Notes notes)
    {
        static string Names(IEnumerable<DataTable> tables) => string.Join(", ", tables.Select(table => $"'{table.Sheet}'"));
        if (options.Sheet is { } name)
        {
            return sheets.Find(sheet => sheet.Sheet.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) ?? throw new UsageException($"There is no sheet '{name}'. The workbook has {Names(sheets)}.");
        }

        List<DataTable> filled = sheets.FindAll(sheet => Enumerable.Range(0, sheet.Width).Any(column => sheet.Sample(column).Count(CellKinds.IsValue) >= 3));
        List<DataTable> named = filled.FindAll(sheet => options.Column is not null && sheet.ColumnsNamed(options.Column) is not []);
        List<DataTable> likely = named is [] ? filled : named;
        DataTable chosen = likely.Count > 1 ? throw new UsageException($"Several sheets hold data: {Names(likely)}. Choose one with --sheet.")
            : likely.Concat(sheets).FirstOrDefault() ?? throw new InvalidDataException("The workbook has no sheet.");
        if (sheets.Count > 1)
        {
            notes.Add($"Read the sheet '{chosen.Sheet}'.");
        }

        return chosen;
    }

    // A log often gives the date only where it changes.
    private static List<DataCell> WithDates(List<DataCell> cells, DataTable table, int days)
    {
        string date = "";
        return cells.ConvertAll(cell =>
        {
            date = table.Grid[cell.Row, days] is not "" and var given ? given : date;
            return cell with { Text = $"{date} {cell.Text}" };
        });
    }
}
