using System.Globalization;
using Compiled.Simulation.Sheets;
using static System.FormattableString;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Reads a column of numbers or durations, all in one unit.</summary>
internal static class ValueReader
{
    public static double[] Read(DataColumn data, ReadOptions options)
    {
        List<DataCell> cells = data.Cells;
        double[] values = new double[cells.Count];
        if (options.UsesDecimalCommas != true && Enumerable.Range(0, cells.Count).All(i => double.TryParse(cells[i].Text, NumberStyles.Float, CultureInfo.InvariantCulture, out values[i])))
        {
            return values;
        }

        NumberStyle style = options.UsesDecimalCommas is { } commas ? new([commas ? "0,5" : "0.5"]) : new(cells.Select(cell => CellKinds.Labelled(cell.Text)?.Number ?? cell.Text));
        Quantity[] read = [.. cells.Select(cell => Parse(cell, style))];
        string[] labels = [.. read.Select(quantity => quantity.Label).OfType<string>().Distinct()];
        int timed = Array.FindIndex(read, quantity => quantity.Form != Form.Plain);
        if (labels.Length > (timed < 0 ? 1 : 0))
        {
            throw cells[Array.FindIndex(read, quantity => quantity.Label == labels[^1])].Refuse("has another unit than the rest. Write all values in one unit.");
        }

        if (timed >= 0)
        {
            return InOneUnit(data, read, timed, options);
        }

        if (labels is [var label])
        {
            data.Notes.Add($"Dropped the unit '{label}'.");
        }

        return Array.ConvertAll(read, quantity => quantity.Amount);
    }

    private static double[] InOneUnit(DataColumn data, Quantity[] read, int example, ReadOptions options)
    {
        Quantity[] timed = Array.FindAll(read, quantity => quantity.Form != Form.Plain);
        bool areAllPairs = Array.TrueForAll(timed, quantity => quantity.Form == Form.Pair);
        int pair = Array.FindIndex(read, quantity => quantity.Form == Form.Pair);
        if (pair >= 0 && options.Clock is null && (options.Unit is not null || !areAllPairs))
        {
            throw data.Cells[pair].Refuse("could be minutes and seconds, or hours and minutes. Add --clock m:ss or --clock h:mm.");
        }

        if (options.Unit is null && Array.FindIndex(read, quantity => quantity is { Form: Form.Plain, Amount: not 0 }) is >= 0 and int plain)
        {
            throw data.Cells[plain].Refuse($"has no unit, unlike '{data.Cells[example].Text}' in {data.Cells[example].Name}. Name the unit of plain numbers with --unit.");
        }

        bool pairsAreHours = options.Clock == "h:mm";
        NamedUnit unit = options.Unit ?? (timed.Select(quantity => quantity.Unit).Distinct().ToArray() is [{ } shared] ? shared : NamedUnit.Minute);
        double[] values = Array.ConvertAll(read, quantity => quantity.Form == Form.Plain ? quantity.Amount : quantity.Amount * (quantity.Form == Form.Pair && pairsAreHours ? 60 : 1) / unit.Seconds);
        data.Notes.Add(Invariant($"Read '{data.Cells[example].Text}' as {values[example]:G6} ")
            + (pair >= 0 && options.Clock is null ? "minutes if it is m:ss, or hours if it is h:mm. --clock and --unit convert it." : $"{unit.Name}s. --unit chooses another unit."));
        return values;
    }

    private static Quantity Parse(DataCell cell, NumberStyle style)
    {
        double? Number(string text)
        {
            try
            {
                return style.Read(text, cell.Row, cell.Column);
            }
            catch (GridException)
            {
                throw cell.Refuse("could have decimals or a separator of thousands. Add --decimal comma or --decimal point.");
            }
        }

        if (Number(cell.Text) is { } number)
        {
            return new Quantity(number, Form.Plain);
        }

        return CellKinds.Of(cell.Text) switch
        {
            CellKind.Date => throw cell.Refuse("is a date. To fit times of arrivals, add --arrivals. If a spreadsheet made it of a number, type that again."),
            CellKind.Clock => new Quantity(Durations.Sexagesimal(cell), cell.Text.AsSpan().Count(':') == 1 ? Form.Pair : Form.Seconds),
            _ when Durations.Spelled(cell.Text, Number) is { } spelled => new Quantity(spelled.Seconds, Form.Seconds, spelled.Unit),
            _ when CellKinds.Labelled(cell.Text) is { } labelled && Number(labelled.Number) is { } amount => new Quantity(amount, Form.Plain, Label: labelled.Label),
            _ => throw cell.Refuse("is not a number or a duration. Mend it, or leave the cell blank."),
        };
    }

    private enum Form
    {
        Plain,
        Seconds,

        /// <summary>Two parts with a colon, counted in the unit of the second.</summary>
        Pair,
    }

    private readonly record struct Quantity(double Amount, Form Form, NamedUnit? Unit = null, string? Label = null);
}
