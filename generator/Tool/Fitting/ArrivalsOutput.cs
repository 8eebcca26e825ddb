using System.Globalization;
using System.Text.Json.Nodes;
using Compiled.Simulation.Analysis;
using Compiled.Simulation.Hosting;
using static System.FormattableString;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Settles the step and the cycle, and prints the schedule of rates.</summary>
internal sealed class ArrivalsOutput(DataColumn data, ArrivalFit fit, NamedUnit? unit, double? cycle, string start) : FitOutput(data, data.Cells.Count, fit.Warnings)
{
    public static ArrivalsOutput Of(DataColumn data, ReadOptions options, string? stepText, string? cycleText)
    {
        ArrivalTimes times = TimeReader.Read(data, options);
        NamedUnit unit = options.Unit ?? NamedUnit.Minute;
        double step = Length("--step", stepText ?? "1 h", unit);
        double? cycle = cycleText is null ? (times.FirstDay is null ? null : Length("--cycle", step * unit.Seconds < NamedUnit.Day.Seconds ? "day" : "week", unit))
            : cycleText.Equals("none", StringComparison.OrdinalIgnoreCase) ? null : Length("--cycle", cycleText, unit);
        if (cycle / step is { } steps && (steps < 0.5 || Math.Abs(steps - Math.Round(steps)) > 1e-6))
        {
            throw new UsageException(Invariant($"The cycle, {cycle}, is not a multiple of the step, {step}. Change --step or --cycle."));
        }

        // A week begins on Monday.
        int daysBack = times.FirstDay is { } day && cycle is { } length && Math.Abs(Math.IEEERemainder(length * unit.Seconds, NamedUnit.Week.Seconds)) < 1 ? ((int)day.DayOfWeek + 6) % 7 : 0;
        ArrivalFit fit = Fitter.FitArrivals(times.Values.Select(time => time + (daysBack * NamedUnit.Day.Seconds / unit.Seconds)), step, cycle);
        string start = times.FirstDay?.AddDays(-daysBack).AddSeconds(Math.Round(fit.Start * unit.Seconds)).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
            ?? (times.HasUnit ? TimeSpan.FromSeconds(Math.Round(fit.Start * unit.Seconds)).ToString("c") : Show(fit.Start, "G12"));
        return new ArrivalsOutput(data, fit, times.HasUnit ? unit : options.Unit, cycle, start);
    }

    protected override void AddTo(JsonObject json)
    {
        (json["expression"], json["unit"], json["start"], json["step"], json["cycle"]) = (fit.Expression, unit?.Name, start, fit.Step, cycle);
        (json["rates"], json["counts"]) = (Array(fit.Rates, rate => rate), Array(fit.Counts, count => count));
    }

    protected override void WriteFigures(TextWriter output)
    {
        output.WriteLine($"Time 0 is {start}. Rates are per {unit?.Name ?? "unit of time"}{(cycle is null ? "" : $", and repeat after {Show(cycle)}")}.");
        output.WriteLine();
        Columns.Write(output, [["From", "Arrivals", "Rate"], .. fit.Rates.Select((rate, i) => new[] { Show(i * fit.Step), Show(fit.Counts[i], "0"), Show(rate, "G4") })], firstRightAligned: 0);
    }

    protected override void WriteExpression(TextWriter output) => output.WriteLine($"For [Source(Rate = ...)]: {fit.Expression}");

    private static double Length(string option, string text, NamedUnit unit)
    {
        double? length = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain) ? plain
            : (NamedUnit.Named(text)?.Seconds ?? Durations.Spelled(text, number => double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null)?.Seconds) / unit.Seconds;
        return length is > 0 and < 1e15 ? length.Value : throw new UsageException($"{option}: '{text}' is no length of time. Write a number above 0, or one with a unit, such as 15min, 2h or week.");
    }
}
