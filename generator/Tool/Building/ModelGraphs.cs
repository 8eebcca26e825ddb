using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Reads the models of a faultless build, as the generator did.</summary>
internal static class ModelGraphs
{
    public static IReadOnlyList<ModelGraph> Of(ModelBuild build) => [.. build.Models.Select(found => found.Model.Graph)];
}
