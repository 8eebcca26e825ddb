namespace Compiled.Simulation.Hosting;

/// <summary>Results as a row per statistic. What is undefined or infinite is an empty field.</summary>
internal static class CsvFormat
{
    public static void Write(RunResult result, TextWriter output)
    {
        output.WriteLine("name,kind,mean,halfWidth,min,max,final,count,sd");
        foreach (StatisticResult statistic in result.Statistics)
        {
            double[] numbers = [statistic.Mean, statistic.HalfWidth, statistic.Min, statistic.Max, statistic.Final, statistic.Count, statistic.StandardDeviation];
            string figures = string.Join(',', numbers.Select(number => double.IsFinite(number) ? InvariantText.Of(number) : ""));
            output.WriteLine($"{Csv.Field(statistic.Name)},{JsonFormat.NameOf(statistic.Kind)},{figures}");
        }
    }
}
