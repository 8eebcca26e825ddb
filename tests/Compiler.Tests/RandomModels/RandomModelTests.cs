using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.RandomModels;

public class RandomModelTests
{
    public static TheoryData<int> Batches => [.. Population.Batches];

    [Theory]
    [MemberData(nameof(Batches))]
    public void Compiled_models_agree_with_the_reference_interpreter(int batch)
    {
        RandomModel[] models = Population.Batch(batch);
        LoadedProject project = Build(models);
        Assert.InRange(project.Assembly.GetTypes().Count(type => type.Name == "__Registers"), 5, models.Length);

        var failures = models
            .Select(model => (Model: model, Differences: Comparison.Differences(model, project).ToList()))
            .Where(outcome => outcome.Differences.Count > 0)
            .OrderBy(outcome => CSharpModel.Print(outcome.Model.Description).Length)
            .ToList();

        if (failures is [var (smallest, differences), ..])
        {
            Assert.Fail($"""
                The models of seeds {string.Join(", ", failures.Select(failure => failure.Model.Seed))} differ. The smallest, run with seed {smallest.Seed}:
                {string.Join('\n', differences.Take(12))}

                {CSharpModel.Print(smallest.Description)}
                """);
        }
    }

    private static LoadedProject Build(RandomModel[] models)
    {
        SourceFile[] files = [.. models.Select(model => new SourceFile($"{model.Description.Name}.cs", CSharpModel.Print(model.Description)))];
        try
        {
            return new TestProject(files).Load();
        }
        catch (Xunit.Sdk.XunitException)
        {
            // Building them one by one is slow, but shows which model is the cause.
            foreach (SourceFile file in files)
            {
                IReadOnlyList<Problem> problems = new TestProject([file]).Problems();
                Assert.True(problems.Count == 0, $"{string.Join('\n', problems)}\n\n{file.Text}");
            }

            throw;
        }
    }
}
