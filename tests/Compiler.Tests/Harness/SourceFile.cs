namespace Compiled.Simulation.Tests.Harness;

internal sealed record SourceFile(string Name, string Text)
{
    /// <summary>A full path, as a real build gives, so that a <c>#line</c> directive resolves to the same file.</summary>
    public string FullPath => Path.Combine(Path.GetTempPath(), "project", Name);

    /// <summary>The number, from 1, of the only line that holds some text.</summary>
    public int LineOf(string text) => Text.Split('\n').Index().Single(line => line.Item.Contains(text, StringComparison.Ordinal)).Index + 1;
}
