using System.Text.RegularExpressions;
using Compiled.Simulation.Sheets;
using static System.FormattableString;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>A grid, told apart into titles, headings, data and what follows it.</summary>
internal sealed partial class DataTable
{
    private const int SampleRows = 2000;
    private const int MostTitleRows = 30;

    // The rows of headings, nearest the data first.
    private readonly int[] headings;
    private readonly int first;
    private readonly int last;

    public DataTable(TextGrid grid, string sheet)
    {
        (Grid, Sheet) = (grid, sheet);
        int count = grid.Rows.Count;
        first = Enumerable.Range(0, count).FirstOrDefault(row => HasValue(row) && !IsAboutTheFile(row), count);
        last = Enumerable.Range(first, count - first).Reverse().FirstOrDefault(row => HasValue(row) && !Summary().IsMatch(Filled(row).First()), first - 1);
        headings = [.. Enumerable.Range(0, first).Reverse().SkipWhile(row => !HasText(row)).TakeWhile(row => HasText(row) && !HasValue(row)).Take(3)];
        Width = grid.Rows.Skip(first).Take(SampleRows).Concat(headings.Select(row => grid.Rows[row])).Select(row => row.Length).DefaultIfEmpty().Max();
    }

    public TextGrid Grid { get; }

    public string Sheet { get; }

    public int Width { get; }

    public bool HasData => last >= first;

    /// <summary>The column's first cells that are neither blank nor marked as missing.</summary>
    public IEnumerable<string> Sample(int column) =>
        Enumerable.Range(first, last + 1 - first).Select(row => Grid[row, column]).Where(cell => CellKinds.Of(cell) >= CellKind.Text).Take(SampleRows);

    public string? HeadingOf(int column) => HeadingsOf(column).OrderBy(IsUnit).FirstOrDefault();

    public string Describe(int column) => HeadingOf(column) is { } heading ? $"'{heading}'" : Invariant($"column {column + 1}");

    /// <summary>Those with exactly this heading, or else those whose heading differs only in case, spacing or a unit.</summary>
    public int[] ColumnsNamed(string name)
    {
        int[] Where(Func<string, bool> matches) =>
            [.. Enumerable.Range(0, Width).Where(column => HeadingsOf(column).Append(string.Join(' ', HeadingsOf(column).Reverse())).Any(matches))];
        string key = TextGrid.Key(name.Normalize());
        return Where(heading => heading == name) is [_, ..] exact ? exact : Where(heading => key != "" && TextGrid.Key(heading) == key);
    }

    /// <summary>A row whose extra digits show that a number was cut at its decimal comma.</summary>
    public int? FindSplitNumber()
    {
        int headed = headings.Select(row => Grid.Rows[row].Length).DefaultIfEmpty().Max();
        bool IsSplit(string[] row) => row.Length > headed && row.Skip(headed).Any(extra => extra != "" && extra.All(char.IsAsciiDigit));
        return headed > 1 && Enumerable.Range(first, last + 1 - first).FirstOrDefault(row => IsSplit(Grid.Rows[row]), -1) is >= 0 and int found ? found : null;
    }

    /// <summary>The cells that hold a value, row by row. Text with digits in it is refused, since it is most likely a mistyped value.</summary>
    public List<DataCell> Cells(int[] columns, Notes notes)
    {
        List<DataCell> cells = [];
        for (int row = 0; row < Grid.Rows.Count; row++)
        {
            if (row < first || row > last || IsRemark(Grid.Rows[row]))
            {
                if (!Grid.IsBlank(row) && !headings.Take(1).Contains(row))
                {
                    notes.Skip(row < first ? "row(s) above the data" : "row(s) of totals or remarks", Invariant($"row {row + 1} ('{Short(Filled(row).First())}')"));
                }

                continue;
            }

            foreach (int column in columns)
            {
                Take(new DataCell(Grid[row, column], row, column), cells, notes);
            }
        }

        return cells;
    }

    private static bool IsRemark(string[] row) =>
        Array.Find(row, cell => cell != "") is [not (>= '0' and <= '9'), ..] lead && (Total().IsMatch(lead) || (lead is ['#', ..] or ['/', '/', ..] && CellKinds.Of(lead) == CellKind.Text));

    private static bool IsUnit(string heading) => heading is ['(' or '[', ..] || NamedUnit.Named(heading) is not null;

    private static string Short(string text) => text.Length > 30 ? text[..27] + "..." : text;

    private void Take(DataCell cell, List<DataCell> cells, Notes notes)
    {
        switch (CellKinds.Of(cell.Text))
        {
            case CellKind.Blank:
                notes.Skip("blank cell(s)", cell.Name);
                break;
            case CellKind.Text when cell.Text.Any(char.IsDigit) && !HeadingsOf(cell.Column).Contains(cell.Text):
                throw cell.Refuse("is not a number, a duration or a date. Mend it, or leave the cell blank.");
            case CellKind.Text or CellKind.Missing:
                notes.Skip("cell(s) without a value", $"{cell.Name} ('{Short(cell.Text)}')");
                break;
            default:
                cells.Add(cell);
                break;
        }
    }

    private IEnumerable<string> HeadingsOf(int column) => headings.Select(row => Grid[row, column]).Where(heading => heading != "");

    private IEnumerable<string> Filled(int row) => Grid.Rows[row].Where(cell => cell != "");

    private bool HasValue(int row) => Array.Exists(Grid.Rows[row], CellKinds.IsValue);

    private bool HasText(int row) => Array.Exists(Grid.Rows[row], cell => CellKinds.Of(cell) == CellKind.Text);

    // Such as "Exported:, 2024-03-15", or a dated title: a short row that a row of headings follows.
    private bool IsAboutTheFile(int row)
    {
        if (IsRemark(Grid.Rows[row]))
        {
            return true;
        }

        int[] below = [.. Enumerable.Range(row + 1, Math.Max(0, Math.Min(MostTitleRows, Grid.Rows.Count) - row - 1))];
        int heading = below.FirstOrDefault(next => HasText(next) && !HasValue(next), -1);
        int data = below.FirstOrDefault(next => next > heading && HasValue(next), -1);
        if (heading < 0 || data < 0 || Filled(row).Count() > 2 || heading > row + 8)
        {
            return false;
        }

        bool ShapedAlike(int other) => Grid.Rows[row].Select(CellKinds.Of).SequenceEqual(Grid.Rows[other].Select(CellKinds.Of));
        return Filled(row).First().EndsWith(':') || (!ShapedAlike(data) && Filled(heading).Count() >= Filled(data).Count()) || (HasText(row) && Grid.IsBlank(heading - 1));
    }

    [GeneratedRegex(@"^((grand |sub-?)?totals?|sum|summe|gesamt)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    [GeneratedRegex(@"^(totals?|sum|mean|average|avg|median|min|minimum|max|maximum|count|sd|std\.? ?dev|standard deviation|variance)\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Summary();
}
