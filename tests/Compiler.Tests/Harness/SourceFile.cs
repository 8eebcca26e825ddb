using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tests.Harness;

internal sealed record SourceFile(string Name, string Text)
{
    /// <summary>A full path, as a real build gives, so that a <c>#line</c> directive resolves to the same file.</summary>
    public string FullPath => Path.Combine(Path.GetTempPath(), "project", Name);

    public bool IsCSharp => Name.EndsWith(".cs", StringComparison.Ordinal);

    public AdditionalText AsAdditionalText() => new Additional(this);

    /// <summary>The number, from 1, of the only line that holds some text.</summary>
    public int LineOf(string text) => Text.Split('\n').Index().Single(line => line.Item.Contains(text, StringComparison.Ordinal)).Index + 1;

    private sealed class Additional(SourceFile file) : AdditionalText
    {
        public override string Path => file.FullPath;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(file.Text);
    }
}
