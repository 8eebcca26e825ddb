using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Reads the models of a faultless build, as the generator did.</summary>
internal static class ModelGraphs
{
    public static IReadOnlyList<ModelGraph> Of(ModelBuild build) =>
    [
        .. build.Input.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type => type.Has("Model"))
            .Select(type => ClassReader.Read(build.Input, type, CancellationToken.None))
            .Select(reading => reading.Graph).OfType<ModelGraph>()
            .OrderBy(graph => graph.Surface.Type.FullName, StringComparer.Ordinal),
    ];
}
