using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Reads the models of a faultless build, as the generator did.</summary>
internal static class ModelGraphs
{
    public static IReadOnlyList<ModelGraph> Of(ModelBuild build) =>
    [
        .. build.Input.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type => type.Has("Model") && !IsHalf(type, build))
            .Select(type => ClassReader.Read(build.Input, type, CancellationToken.None))
            .Concat(build.Sources.Tables.Select(table => TableReader.Read(build.Input, table, build.Sources.FileAt, CancellationToken.None).Model))
            .Select(reading => reading.Graph).OfType<ModelGraph>()
            .OrderBy(graph => graph.Surface.Type.FullName, StringComparer.Ordinal),
    ];

    private static bool IsHalf(INamedTypeSymbol type, ModelBuild build) =>
        CSharpHalf.CouldBeOne(type) && build.Sources.Tables.Any(table => TableNames.ClassOf(table.Path) == type.Name);
}
