using System.Globalization;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Exporting;

/// <summary>A column of text or of numbers. What is undefined is null.</summary>
internal sealed record TidyColumn(string Name, string?[]? Texts, double?[]? Numbers)
{
    public bool IsWhole { get; init; }
}

/// <summary>A results file as tidy data: a row for each statistic of each replication of each scenario.</summary>
internal static class TidyTable
{
    public static List<TidyColumn> Of(IReadOnlyList<StoredCase> cases)
    {
        Row[] rows = [.. cases.SelectMany(RowsOf)];
        TidyColumn Text(string name, Func<Row, string?> cell) => new(name, Array.ConvertAll(rows, row => cell(row)), null);
        TidyColumn Number(string name, Func<Row, double> cell) => new(name, null, Array.ConvertAll(rows, row => cell(row) is var value && double.IsFinite(value) ? value : (double?)null));
        TidyColumn Figure(string name, int ofAverage, int ofTally) => Number(name, row =>
            (row.Key.Kind == StatisticKind.TimeAverage ? ofAverage : row.Key.Kind == StatisticKind.Tally ? ofTally : -1) is >= 0 and int index ? row.Numbers.Span[index] : double.NaN);

        List<TidyColumn> columns =
        [
            Text("scenario", row => row.Case.Name), Text("seed", row => InvariantText.Of(row.Case.Seed)), Number("replication", row => row.Replication + 1) with { IsWhole = true },
            Text("statistic", row => row.Key.Name), Text("kind", row => JsonFormat.NameOf(row.Key.Kind)), Number("value", row => row.Numbers.Span[0]),
            Figure("min", 1, 1), Figure("max", 2, 2), Figure("final", 3, -1), Figure("count", -1, 3) with { IsWhole = true }, Figure("sd", -1, 4),
        ];
        HashSet<string> taken = new(columns.Select(column => column.Name), StringComparer.OrdinalIgnoreCase);
        columns.InsertRange(1, cases.SelectMany(own => own.Parameters).Select(pair => pair.Key).Distinct().Select(parameter =>
        {
            Dictionary<string, string?> texts = cases.ToDictionary(own => own.Key, string? (own) => own.Parameters.LastOrDefault(pair => pair.Key == parameter).Value);
            string name = taken.Contains(parameter) ? "parameter." + parameter : parameter;
            return texts.Values.All(text => text is null || double.IsFinite(Parsed(text))) ? Number(name, row => Parsed(texts[row.Case.Key])) : Text(name, row => texts[row.Case.Key]);
        }));
        return columns;
    }

    private static double Parsed(string? text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    // A count or a share that only other replications have reported is zero here, as in the results.
    private static IEnumerable<Row> RowsOf(StoredCase own)
    {
        RowLayout[] layouts = [.. own.Replications.Values.Select(replication => replication.Row.Layout).Distinct()];
        StatisticKey[] all = [.. layouts.SelectMany(layout => layout.Keys).Distinct().Where(key => key.ZeroIfAbsent)];
        Dictionary<RowLayout, StatisticKey[]> absent = layouts.ToDictionary(layout => layout, layout => all.Except(layout.Keys).ToArray());
        foreach ((int number, Replication replication) in own.Replications)
        {
            ReadOnlyMemory<double> numbers = replication.Numbers;
            foreach (StatisticKey key in replication.Row.Layout.Keys)
            {
                yield return new Row(own, number, key, numbers);
                numbers = numbers[key.Width..];
            }

            foreach (StatisticKey key in absent[replication.Row.Layout])
            {
                yield return new Row(own, number, key, new double[key.Width]);
            }
        }
    }

    private sealed record Row(StoredCase Case, int Replication, StatisticKey Key, ReadOnlyMemory<double> Numbers);
}
