using System.Globalization;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Activities;

public class RandomCycleTests
{
    private const int Models = 40;

    private static readonly int Batches = int.Parse(Environment.GetEnvironmentVariable("COMPILED_RANDOM_BATCHES") ?? "1", CultureInfo.InvariantCulture);

    public static IEnumerable<object[]> Cases => Enum.GetValues<Scan>().SelectMany(_ => Enumerable.Range(0, Batches), object[] (rule, batch) => [rule, batch]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_compiled_scan_agrees_with_a_scan_of_everything(Scan rule, int batch)
    {
        var models = Enumerable.Range((batch * 1000) + ((int)rule * 200), 200).Select(seed => (Name: $"Model{seed}", Model: RandomCycles.Make(seed, rule)))

            // An end without a routine cannot count itself towards the stop.
            .Select(made => (made.Name, Model: made.Model.StopAfter is null ? made.Model : made.Model with { Steps = made.Model.Steps.ConvertAll(step => step with { End = step.End ?? new([], [], []) }) }))
            .Select(made => (made.Name, made.Model, Source: new CycleSource(made.Model).Write(made.Name), Expected: new CycleInterpreter(made.Model).Run()))
            .Where(made => !made.Expected.IsTooLong && made.Expected.Now > made.Model.Warmup && made.Expected.Starts.Count > 0).Take(Models).ToList();
        LoadedProject project = new TestProject([.. models.Select(made => new SourceFile(made.Name + ".cs", made.Source))]).Load();

        Assert.Equal(Models, models.Count);
        Assert.InRange(models.Count(made => made.Expected.Cancelled > 0), 3, Models);
        Assert.InRange(models.Count(made => project.Assembly.GetType(made.Name).GetNestedType("__Registers", System.Reflection.BindingFlags.NonPublic) is not null), rule == Scan.CandidateList ? 0 : 3, Models);
        Assert.All(models.Select(made => made.Source), (_, i) => Compare(project, models[i].Name, models[i].Model, models[i].Expected));
    }

    private static void Compare(LoadedProject project, string name, CycleDescription model, CycleInterpreter expected)
    {
        var traced = TracedRun.Of(project, name, new RunOptions());
        RunResult plain = project.Run(name);
        static IEnumerable<object> Figures(RunResult run) => run.Statistics.Select(statistic => (object)(statistic.Name, statistic.Mean, statistic.Min, statistic.Max, statistic.Final));

        Assert.Equal(expected.Rows, traced.Rows.Skip(1).Select(row => (double.Parse(row["time"], CultureInfo.InvariantCulture), row["event"], row["arguments"])));
        Assert.Equal(Figures(traced.Result), Figures(plain));
        Assert.Equal((expected.Rows.Count, expected.Now), (plain.Events, plain.EndTime));
        Assert.All(expected.Marking, pair => Assert.Equal(pair.Value, plain[pair.Key].Final));
        Assert.All(expected.Starts, pair => Assert.Equal(pair.Value, plain[pair.Key + ".Starts"].Mean));
        Assert.All(expected.Areas, pair => Assert.Equal(pair.Value / (expected.Now - model.Warmup), plain[pair.Key + ".InProgress"].Mean, 1e-9));
    }
}
