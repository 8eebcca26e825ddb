using System.Globalization;
using System.Text.RegularExpressions;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Reads lengths of time.</summary>
internal static partial class Durations
{
    /// <summary>One such as "90 s", "1h 30m" or "PT1M30S", with its unit if it has only one.</summary>
    public static (double Seconds, NamedUnit? Unit)? Spelled(string text, Func<string, double?> readNumber)
    {
        if (Parts().Match(text) is not { Success: true } match)
        {
            return null;
        }

        NamedUnit?[] units = [.. match.Groups["unit"].Captures.Select(unit => NamedUnit.Named(unit.Value))];
        double?[] parts = [.. match.Groups["number"].Captures.Select((number, i) => units[i] is { } unit ? readNumber(number.Value) * unit.Seconds : null)];
        return parts.Contains(null) ? null : (parts.Sum()!.Value, units is [var only] ? only : null);
    }

    /// <summary>One such as 1:30 or 0:01:30, counted in the unit of its last part.</summary>
    public static double Sexagesimal(DataCell cell)
    {
        double total = 0;
        string[] parts = cell.Text.TrimStart('-').Replace(',', '.').Split(':');
        for (int i = 0; i < parts.Length; i++)
        {
            total = double.TryParse(parts[i], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double part) && (i == 0 || part < 60) ? (total * 60) + part
                : throw cell.Refuse(char.IsAsciiDigit(cell.Text[^1]) ? "has 60 or more after a colon." : "is a time of day, not a duration. To fit times of arrivals, add --arrivals.");
        }

        return cell.Text[0] == '-' ? -total : total;
    }

    [GeneratedRegex(@"^(PT)?((?<number>[0-9]+([.,][0-9]+)*)\s?(?<unit>[A-Za-z]+\.?),?\s*)+$")]
    private static partial Regex Parts();
}
