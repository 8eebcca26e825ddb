using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Modules;

public class RandomNetworkTests
{
    [Fact]
    public void Random_networks_agree_with_the_interpreter_flat_and_nested()
    {
        var networks = Enumerable.Range(0, 200).Select(seed => (Seed: seed, Network: Network.Random(seed))).Select(made => (made.Seed, made.Network, Expected: new NetworkInterpreter(made.Network).Run()))
            .Where(made => !made.Expected.IsTooLong && made.Expected.Rows.Count > 30).Take(12).ToList();
        LoadedProject project = new TestProject([.. networks.SelectMany(made => new SourceFile[]
        {
            new($"Flat{made.Seed}.cs", made.Network.ToCSharp($"Flat{made.Seed}", isNested: false)),
            new($"Nested{made.Seed}.cs", made.Network.ToCSharp($"Nested{made.Seed}", isNested: true)),
        })]).Load();
        static IEnumerable<object> Figures(RunResult run) => run.Statistics.Select(statistic => (object)(statistic.Name.Replace("inner.", ""), statistic.Mean)).Append(run.Events);

        Assert.Equal(12, networks.Count);
        Assert.Contains(networks, made => made.Expected.Rows.Exists(row => row.Contains("dropped")));
        Assert.All(networks, made =>
        {
            var traced = TracedRun.Of(project, $"Flat{made.Seed}.Top", new RunOptions());
            Assert.Equal(made.Expected.Rows, traced.Rows.Skip(1).Select(row => $"{row["time"]} {row["event"]} {row["arguments"]}"));
            Assert.Equal(made.Expected.Rows.Count, traced.Result.Events);
            Assert.Equal(Figures(traced.Result), Figures(project.Run($"Flat{made.Seed}.Top")));
            Assert.Equal(Figures(traced.Result), Figures(project.Run($"Nested{made.Seed}.Top")));
        });
    }
}
