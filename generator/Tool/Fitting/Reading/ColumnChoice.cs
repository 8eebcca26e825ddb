using System.Globalization;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Decides which columns to read: those named, or the only one that can be meant.</summary>
internal static class ColumnChoice
{
    public static int[] Of(DataTable table, ReadOptions options, Notes notes)
    {
        int[] all = [.. Enumerable.Range(0, table.Width)];
        CellKind[] kinds = Array.ConvertAll(all, column => KindOf(table, column));
        int[] filled = Array.FindAll(all, column => kinds[column] >= CellKind.Number);
        if (!table.HasData || (filled is [] && options.Column is null))
        {
            throw new InvalidDataException("There is no column of numbers, durations or dates.");
        }

        if (options.Column is { } name)
        {
            return Named(table, name, filled);
        }

        int[] Prefer(int[] columns, Predicate<int> wanted) => Array.FindAll(columns, wanted) is [_, ..] some ? some : columns;
        int[] likely = options.WantsTimes
            ? Prefer(Prefer(filled, column => kinds[column] != CellKind.Number), column => !HasDatesAlone(table, column))
            : Prefer(filled, column => kinds[column] != CellKind.Date);
        likely = Prefer(likely, column => !CountsUp(table, column));
        if (likely is not [int chosen])
        {
            throw new UsageException($"Several columns could be meant: {string.Join(", ", likely.Select(table.Describe))}. Choose one with --column, or pool them with --column all.");
        }

        if (filled.Length > 1)
        {
            notes.Add($"Read {table.Describe(chosen)}, not {string.Join(" or ", filled.Except([chosen]).Select(table.Describe))}. --column chooses another.");
        }

        return likely;
    }

    /// <summary>The column of dates that belongs to a column of times of day.</summary>
    public static int? DatesFor(DataTable table, int times) =>
        KindOf(table, times) == CellKind.Clock && Enumerable.Range(0, table.Width).Where(column => HasDatesAlone(table, column)).ToArray() is [int only] ? only : null;

    private static int[] Named(DataTable table, string name, int[] filled)
    {
        int[] all = [.. Enumerable.Range(0, table.Width)];
        string[] headings = [.. all.Select(table.HeadingOf).OfType<string>()];
        bool IsAt(int column) => name == (column + 1).ToString(CultureInfo.InvariantCulture) || name + "1" == CellNames.Of(0, column);
        return table.ColumnsNamed(name) switch
        {
            [int only] => [only],
            [_, _, ..] several => throw new UsageException($"The columns {string.Join(" and ", several.Select(column => column + 1))} are all headed '{name}'. Give --column the number."),
            _ when name.Equals("all", StringComparison.OrdinalIgnoreCase) => filled,
            _ when Array.Exists(all, IsAt) => Array.FindAll(all, IsAt),
            _ => throw new UsageException($"There is no column '{name}'.{Spelling.Suggest(name, headings)} The columns are {string.Join(", ", all.Select(table.Describe))}."),
        };
    }

    private static CellKind KindOf(DataTable table, int column) =>
        table.Sample(column).Select(CellKinds.Of).GroupBy(kind => kind).OrderByDescending(group => group.Count()).ThenByDescending(group => group.Key).FirstOrDefault()?.Key ?? CellKind.Blank;

    private static bool HasDatesAlone(DataTable table, int column) => KindOf(table, column) == CellKind.Date && !table.Sample(column).Any(cell => cell.Contains(':'));

    // A running number, perhaps with a few left out.
    private static bool CountsUp(DataTable table, int column)
    {
        double[] numbers = [.. table.Sample(column).Select(cell => double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN).Where(double.IsFinite)];
        return numbers.Length > 2 && numbers.Skip(1).Where((number, i) => number == numbers[i] + 1).Count() >= 0.9 * (numbers.Length - 1);
    }
}
