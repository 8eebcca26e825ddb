using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.StateTables;

/// <summary>The state tables that several tests use.</summary>
internal static class StateModels
{
    public static SourceFile Server { get; } = Sample("buffered-machine.sim.csv");

    public static SourceFile Tennis { get; } = Sample("table-tennis.sim.md");

    /// <summary>A file under another name, with each text replaced by the one after it.</summary>
    public static SourceFile Changed(this SourceFile file, string name, params string[] pairs) => new(name, pairs.Chunk(2).Aggregate(file.Text, (text, pair) =>
    {
        Assert.Contains(pair[0], text, StringComparison.Ordinal);
        return text.Replace(pair[0], pair[1], StringComparison.Ordinal);
    }));

    private static SourceFile Sample(string name) => new(name, File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Samples", "Tables", name)).ReplaceLineEndings("\n"));
}
