using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.RandomModels;

public class RandomTableTests
{
    public static TheoryData<int> Batches => [.. Population.Batches];

    [Theory]
    [MemberData(nameof(Batches))]
    public void Tables_agree_with_the_reference_interpreter_and_with_their_classes(int batch)
    {
        (RandomModel Model, SourceFile Table)[] models = [.. Population.TableBatch(batch).Select(model => (model, RandomTable.Of(model)))];
        LoadedProject classes = new TestProject([.. models.Select(pair => ClassOf(pair.Table))]).Load();
        LoadedProject tables = new TestProject([.. models.Select(pair => pair.Table)]).Load();

        foreach ((RandomModel model, SourceFile table) in models.OrderBy(pair => pair.Table.Text.Length))
        {
            string[] differences = [.. Comparison.Differences(model, tables).Take(12)];
            Assert.True(differences.Length == 0, $"{table.Name}, run with seed {model.Seed}:\n{string.Join('\n', differences)}\n\n{table.Text}");
            Assert.Equal(Figures(model, tables), Figures(model, classes));
        }
    }

    [Fact]
    public void Enough_tables_meet_the_hard_cases()
    {
        RandomModel[] models = [.. Population.Batches.SelectMany(Population.TableBatch)];

        Assert.All(
            ["a tie between kinds, settled by order", "a tie settled by priority", "cancels that remove events", "an event exactly at the warm-up", "a stop with events still due", "several arguments"],
            name => Assert.InRange(models.Count(PopulationTests.Cases[name].Has), 5, int.MaxValue));
    }

    private static SourceFile ClassOf(SourceFile table)
    {
        var conversion = TableConversion.Of(table);
        Assert.True(conversion.Problems.Count == 0, $"{string.Join('\n', conversion.Problems.Select(problem => problem.ToDiagnostic()))}\n\n{table.Text}");
        return new SourceFile(table.Name + ".cs", conversion.Class);
    }

    private static List<string> Figures(RandomModel model, LoadedProject project)
    {
        RunResult result = project.Run(model.Description.Name, new RunOptions { Seed = model.Seed });
        return [$"{result.Events} events to {CSharpExpressions.Number(result.EndTime)}", .. Comparison.ExactFigures(result)];
    }
}
