namespace Compiled.Simulation.Hosting;

/// <summary>Results as a row per statistic, and per scenario if there are such. What is undefined or infinite is an empty field.</summary>
internal static class CsvFormat
{
    private const string Headings = "name,kind,mean,halfWidth,min,max,final,count,sd";

    public static void Write(Document document, TextWriter output)
    {
        if (document.Run is { } run)
        {
            output.WriteLine(Headings);
            Write(run, "", output);
            return;
        }

        string[] parameters = [.. document.Scenarios.SelectMany(own => own.Scenario.Values).Select(pair => pair.Key).Distinct()];
        output.WriteLine(string.Join(',', parameters.Select(Csv.Field).Prepend("scenario").Append(Headings)));
        foreach ((Scenario scenario, RunResult result) in document.Scenarios)
        {
            IEnumerable<string> values = parameters.Select(name => scenario.Values.LastOrDefault(pair => pair.Key == name).Value ?? (result.Parameters.TryGetValue(name, out object? value) ? ParameterValues.ToText(value) : ""));
            Write(result, string.Concat(values.Prepend(scenario.Name).Select(cell => Csv.Field(cell) + ",")), output);
        }
    }

    private static void Write(RunResult result, string lead, TextWriter output)
    {
        foreach (StatisticResult statistic in result.Statistics)
        {
            double[] numbers = [statistic.Mean, statistic.HalfWidth, statistic.Min, statistic.Max, statistic.Final, statistic.Count, statistic.StandardDeviation];
            string figures = string.Join(',', numbers.Select(number => double.IsFinite(number) ? InvariantText.Of(number) : ""));
            output.WriteLine($"{lead}{Csv.Field(statistic.Name)},{JsonFormat.NameOf(statistic.Kind)},{figures}");
        }
    }
}
