using System.Globalization;

#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>Reads numbers as people write them. Whether a comma or a point starts the decimals is told from the numbers that can mean only one thing.</summary>
internal sealed class NumberStyle
{
    private readonly bool hasPoints;
    private readonly bool hasCommas;

    public NumberStyle(IEnumerable<string> cells)
    {
        foreach (string text in cells.Select(Plain).Where(text => text.Length > 0 && (char.IsDigit(text[^1]) || text[^1] == '.')))
        {
            (bool asPoint, bool asComma) = (With(text, '.', ',') is not null, With(text, ',', '.') is not null);
            (hasPoints, hasCommas) = (hasPoints || (asPoint && !asComma), hasCommas || (asComma && !asPoint));
        }
    }

    public bool UsesCommas => hasCommas && !hasPoints;

    public static bool LooksLikeNumber(string cell) => (With(Plain(cell), '.', ',') ?? With(Plain(cell), ',', '.')) is not null;

    /// <summary>Null if it is no number.</summary>
    /// <exception cref="GridException">It could be two different numbers.</exception>
    public double? Read(string cell, int row, int column)
    {
        string text = Plain(cell);
        double? asPoint = With(text, '.', ',');
        double? asComma = asPoint is not null && !hasCommas && !text.Contains(',') ? null : With(text, ',', '.');
        return asPoint is null || asComma is null || asPoint == asComma ? asPoint ?? asComma
            : hasPoints != hasCommas ? (hasPoints ? asPoint : asComma)
            : throw new GridException(row, column, FormattableString.Invariant($"'{cell}' could be {asPoint} or {asComma}. Write it without a separator of thousands, and with a decimal point."));
    }

    private static string Plain(string cell) => cell.Any(c => c is ' ' or '\'' or > '~')
        ? string.Concat(cell.Replace('\u2212', '-').Where((c, i) => !(c is ' ' or '\'' or '\u2019' or '\u202F' or '\u2009' && IsGroupAt(cell, i + 1) && i > 0 && char.IsDigit(cell[i - 1]))))
        : cell;

    private static bool IsGroupAt(string text, int at) => at + 3 <= text.Length && char.IsDigit(text[at]) && char.IsDigit(text[at + 1]) && char.IsDigit(text[at + 2]) && (at + 3 == text.Length || !char.IsDigit(text[at + 3]));

    private static double? With(string text, char point, char group)
    {
        int first = text.IndexOf(group);
        if (first >= 0)
        {
            int end = text.IndexOf(point) is >= 0 and int decimals ? decimals : text.Length;
            string lead = text[..first].TrimStart('-', '+');
            if (lead is not [not '0', ..] || lead.Length > 3 || first > end || (end - first) % 4 != 0 || text.LastIndexOf(group) > end
                || Enumerable.Range(0, (end - first) / 4).Any(i => text[first + (4 * i)] != group || !IsGroupAt(text, first + (4 * i) + 1)))
            {
                return null;
            }

            text = string.Concat(text.Where(c => c != group));
        }

        return double.TryParse(text.Replace(point, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) <= double.MaxValue ? number : null;
    }
}
