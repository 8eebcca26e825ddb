using System.Globalization;

namespace Compiled.Simulation.Tool.Fitting;

/// <param name="Values">In the model's unit.</param>
/// <param name="FirstDay">The midnight that they count from, if they have dates.</param>
/// <param name="HasUnit">False for plain numbers, whose unit is not known.</param>
internal sealed record ArrivalTimes(double[] Values, DateTime? FirstDay, bool HasUnit);

/// <summary>Reads the times of arrivals: dates with times, times of day, Unix times or plain numbers.</summary>
internal static class TimeReader
{
    // As a spreadsheet counts days.
    private const double SerialOf2000 = 36_526;
    private const double SerialOf2100 = 73_051;

    public static ArrivalTimes Read(DataColumn data, ReadOptions options)
    {
        NamedUnit unit = options.Unit ?? NamedUnit.Minute;
        CellKind kind = CellKinds.Of(data.Cells[0].Text);
        if (data.Cells.FindIndex(cell => CellKinds.Of(cell.Text) != kind) is >= 0 and int odd)
        {
            throw data.Cells[odd].Refuse($"is not written like '{data.Cells[0].Text}' in {data.Cells[0].Name}. Give every time the same form.");
        }

        if (kind == CellKind.Date)
        {
            return FromDates(Dates(data, options), unit);
        }

        double[] values = kind == CellKind.Clock ? [.. data.Cells.Select(cell => SecondsOfDay(cell, options) / unit.Seconds)] : ValueReader.Read(data, options with { Unit = unit });
        if (kind == CellKind.Number && (options.DateOrder == "serial" || (options.Unit is null && values.Min() > SerialOf2000 && values.Max() < SerialOf2100)))
        {
            return options.DateOrder == "serial" ? FromDates([.. values.Select((value, i) => value is > 0 and < SerialOf2100 ? DateTime.FromOADate(value) : throw data.Cells[i].Refuse("is no day from 1900 to 2099."))], unit)
                : throw data.Cells[0].Refuse("could be a spreadsheet's date that lost its format. If so, add --dates serial. If not, name its --unit.");
        }

        if (kind == CellKind.Number && (values.Min(), values.Max()) is ( > 1e9, < 4e9) or ( > 1e12, < 4e12))
        {
            NamedUnit tick = values[0] < 4e9 ? NamedUnit.Second : NamedUnit.Millisecond;
            data.Notes.Add($"Read the numbers as Unix times in {tick.Name}s, so the hours are those of UTC.");
            return FromDates(Array.ConvertAll(values, value => DateTime.UnixEpoch.AddSeconds(value * tick.Seconds)), unit);
        }

        // Without dates, a long step back is a new day or a gap in place of a time.
        double far = (values.Max() - values.Min()) / 2;
        return Enumerable.Range(1, values.Length - 1).FirstOrDefault(i => values[i - 1] - values[i] > far) is > 0 and int back
            ? throw data.Cells[back].Refuse("is far earlier than the time before it. If it is another day, add the dates. If these are gaps, leave out --arrivals. Else sort the times.")
            : new ArrivalTimes(values, null, kind == CellKind.Clock);
    }

    private static ArrivalTimes FromDates(DateTime[] times, NamedUnit unit)
    {
        DateTime firstDay = times.Min().Date;
        return new ArrivalTimes(Array.ConvertAll(times, time => (time - firstDay).TotalSeconds / unit.Seconds), firstDay, HasUnit: true);
    }

    private static DateTime[] Dates(DataColumn data, ReadOptions options)
    {
        var spellings = new DateSpellings(data.Cells, options.DateOrder is "serial" ? null : options.DateOrder);
        DateTimeOffset[] times = [.. data.Cells.Select(spellings.Read)];
        if (Array.TrueForAll(times, time => time.TimeOfDay == default))
        {
            data.Notes.Add("The dates have no times of day, so every arrival is at midnight. Consider --step day.");
        }

        // People follow the clock on the wall, also through a change to summer time.
        if (times.Max(time => time.Offset) - times.Min(time => time.Offset) <= TimeSpan.FromHours(1))
        {
            return Array.ConvertAll(times, time => time.DateTime);
        }

        data.Notes.Add($"The times are in several zones, and were converted to that of {data.Cells[0].Name}.");
        return Array.ConvertAll(times, time => time.ToOffset(times[0].Offset).DateTime);
    }

    private static double SecondsOfDay(DataCell cell, ReadOptions options)
    {
        if (char.IsAsciiDigit(cell.Text[^1]))
        {
            return Durations.Sexagesimal(cell) * (cell.Text.AsSpan().Count(':') == 1 && options.Clock != "m:ss" ? 60 : 1);
        }

        string text = cell.Text.Replace(".m.", "m", StringComparison.OrdinalIgnoreCase);
        return TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out TimeOnly time) ? time.ToTimeSpan().TotalSeconds : throw cell.Refuse("is no time of day.");
    }
}
