using System.Globalization;
using System.Text.RegularExpressions;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Reads dates with their times. Whether the day or the month comes first is told from the dates that can mean only one thing.</summary>
internal sealed partial class DateSpellings
{
    private static readonly string[] CompactForms = ["yyyyMMdd'T'HHmmssK", "yyyyMMdd'T'HHmmK", "yyyyMMdd HHmmss", "yyyyMMdd HH:mm:ss", "yyyyMMdd HH:mm", "ddd MMM d HH:mm:ss yyyy"];

    private readonly string? order;

    public DateSpellings(IEnumerable<DataCell> cells, string? given)
    {
        (DataCell? dayFirst, DataCell? monthFirst, bool hasDots) = (null, null, false);
        foreach (DataCell cell in cells.Where(cell => given is null && !HasYearFirst(cell.Text)))
        {
            if (Numeric().Match(cell.Text) is { Success: true } match)
            {
                dayFirst ??= Part(match.Groups, 1) > 12 ? cell : null;
                monthFirst ??= Part(match.Groups, 2) > 12 ? cell : null;
                hasDots |= cell.Text[match.Groups[1].Length] == '.';
            }
        }

        order = given ?? (dayFirst, monthFirst) switch
        {
            ({ } day, { } month) => throw day.Refuse($"has the day first, but '{month.Text}' in {month.Name} has the month first."),
            (_, not null) => "mdy",
            _ => dayFirst is not null || hasDots ? "dmy" : null,
        };
    }

    public static bool Looks(string text) => Numeric().IsMatch(text) || ((Named().IsMatch(text) || Compact().IsMatch(text)) && Parse(text) is not null);

    /// <summary>A time without an offset gets the offset 0.</summary>
    public DateTimeOffset Read(DataCell cell)
    {
        string text = cell.Text;
        if (!HasYearFirst(text) && Numeric().Match(text) is { Success: true } match)
        {
            (int first, int second, int third) = (Part(match.Groups, 1), Part(match.Groups, 2), Part(match.Groups, 3));
            (int year, int month, int day) = order switch
            {
                "dmy" => (third, second, first),
                "mdy" => (third, first, second),
                "ymd" => (first, second, third),
                _ => throw cell.Refuse("could have the day or the month first. Add --dates dmy or --dates mdy."),
            };
            text = FormattableString.Invariant($"{(year < 100 ? CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(year) : year):0000}-{month:00}-{day:00} {match.Groups[4].Value}");
        }

        return Parse(text) ?? throw cell.Refuse("is no date and time that exists, or has an unknown form. Write it as 2024-03-15 08:30:00.");
    }

    private static bool HasYearFirst(string text) => text is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..];

    private static int Part(GroupCollection groups, int group) => int.Parse(groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private static DateTimeOffset? Parse(string text)
    {
        const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
        return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, Styles, out DateTimeOffset time)
            || DateTimeOffset.TryParseExact(text, CompactForms, CultureInfo.InvariantCulture, Styles, out time)
            || DateTimeOffset.TryParse(Filler().Replace(text, " "), CultureInfo.InvariantCulture, Styles, out time) ? time : null;
    }

    [GeneratedRegex(@"^([0-9]{4}|[0-9]{1,2})[-/.] ?([0-9]{1,2})[-/.] ?([0-9]{4}|[0-9]{1,2})\.?(?:[T\s,_]+([0-9]{1,2}[:.h].*))?$")]
    private static partial Regex Numeric();

    // A day and a year, so that "March 2024" stays a title.
    [GeneratedRegex(@"^(?=.*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))\D*[0-9]+\D+[0-9]{2}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Named();

    [GeneratedRegex("^[0-9]{8}[T ][0-9]{2}")]
    private static partial Regex Compact();

    [GeneratedRegex(@"(?<=[0-9])(st|nd|rd|th)\b|\bat\b|\bUTC$|_|\u202F")]
    private static partial Regex Filler();
}
