using Compiled.Simulation.Compiler.Readers.Sheets;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tool.Building;

/// <summary>A table or data file, as the build step would hand it to the compiler.</summary>
internal sealed class LoadedText(InputFile file) : AdditionalText
{
    private readonly SourceText text = SourceText.From(StandIn.Wrap(file));

    public override string Path => file.Path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => text;
}
