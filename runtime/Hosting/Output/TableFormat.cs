using System.Globalization;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

/// <summary>Results for people to read, rounded. Columns that would be empty are left out.</summary>
internal static class TableFormat
{
    private const int TextColumns = 2;

    public static void Write(Document document, TextWriter output)
    {
        document.Summary.ToList().ForEach(output.WriteLine);
        if (document.Run is { } result)
        {
            output.Write(document.Summary.Count > 0 ? output.NewLine : "");
            Write(result, output);
        }

        foreach (Section section in document.Sections)
        {
            output.WriteLine(section.Title.Length > 0 ? output.NewLine + section.Title : "");
            string[][] rows = [[.. section.Columns.Select(column => column.Heading)], .. section.Rows.Select(row => row.Select((cell, i) => Cell(cell, section.Columns[i].Key)).ToArray())];
            Columns.Write(output, rows, firstRightAligned: section.Rows.Count == 0 ? 0 : section.Rows[0].TakeWhile(cell => cell is string).Count());
        }
    }

    public static string PlusMinus(double confidence) => Invariant($"+/- {confidence * 100:0.###}%");

    private static string Cell(object? value, string key) => value switch
    {
        double number => Number(number, key is "halfWidth" or "p" or "z" or "correlation" or "noiseBand" ? 3 : 6),
        bool holds => holds ? "yes" : "no",
        _ => ParameterValues.ToText(value),
    };

    private static void Write(RunResult result, TextWriter output)
    {
        output.WriteLine(Heading(result));
        if (result.Parameters.Count > 0)
        {
            output.WriteLine(string.Join(", ", result.Parameters.Select(pair => $"{pair.Key} = {ParameterValues.ToText(pair.Value)}")));
        }

        output.WriteLine();
        if (result.Statistics.Count == 0)
        {
            output.WriteLine("The model reports no statistics. Add a Tally, or mark a member with [TimeAverage], [Counter] or [Result].");
            return;
        }

        List<string[]> rows = [["Statistic", "Kind", "Mean", PlusMinus(result.Confidence), "Min", "Max", "Final", "Count", "SD"]];
        rows.AddRange(result.Statistics.Select(statistic => Row(statistic, result.Replications > 1)));
        for (int column = rows[0].Length - 1; column >= 0; column--)
        {
            if (rows.Skip(1).All(row => row[column].Length == 0))
            {
                rows = rows.ConvertAll<string[]>(row => [.. row[..column], .. row[(column + 1)..]]);
            }
        }

        Columns.Write(output, rows, firstRightAligned: TextColumns);
    }

    private static string Heading(RunResult result)
    {
        string end = result.Until is { } until ? Invariant($", until {until}") : "";
        if (result.EndTime != result.Until)
        {
            end += $", ended at {Number(result.EndTime)}{(result.Replications > 1 ? " on average" : "")}";
        }

        string warmup = result.Warmup > 0 ? Invariant($", warm-up {result.Warmup}") : "";
        return Invariant($"{result.Model}: {Plural(result.Replications, result.Antithetic ? "antithetic replication" : "replication")}{end}{warmup}, seed {result.Seed}, {Plural(result.Events, "event")}");
    }

    private static string[] Row(StatisticResult statistic, bool several)
    {
        bool isTally = statistic.Kind == StatisticKind.Tally;
        bool isAverage = statistic.Kind == StatisticKind.TimeAverage;
        bool hasRange = several || isTally || isAverage;
        return
        [
            statistic.Name,
            isAverage ? "time average" : JsonFormat.NameOf(statistic.Kind),
            Number(statistic.Mean),
            several || !double.IsNaN(statistic.HalfWidth) ? Number(statistic.HalfWidth, digits: 3) : "",
            hasRange ? Number(statistic.Min) : "",
            hasRange ? Number(statistic.Max) : "",
            isAverage ? Number(statistic.Final) : "",
            isTally ? Number(statistic.Count) : "",
            isTally ? Number(statistic.StandardDeviation) : "",
        ];
    }

    // Counts stay exact, and only the very large or very small get an exponent.
    private static string Number(double value, int digits = 6) => double.IsNaN(value)
        ? "-"
        : value.ToString(Math.Abs(value) >= Math.Pow(10, digits) - 0.5 && Math.Abs(value) < 1e15 ? "F0" : Invariant($"g{digits}"), CultureInfo.InvariantCulture);

    public static string Plural(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
