using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Reads the models of a faultless build, as the generator did.</summary>
internal static class ModelGraphs
{
    public static IReadOnlyList<ModelGraph> Of(ModelBuild build) => [.. build.Models.Select(found => found.Model.Graph)];

    /// <summary>The model that <c>--model</c> names, or the only one.</summary>
    public static InspectedModel Pick(ModelBuild build, string? name)
    {
        InspectedModel[] models = [.. build.Models.Select(found => found.Model)];
        string[] names = [.. models.Select(model => model.Graph.Surface.Type.FullName)];
        return models.FirstOrDefault(model => model.Graph.Surface.Type.FullName == name) ?? models.Where(model => name is null ? model.Graph.Surface.IsModel || models.Length == 1 : model.Graph.Surface.Type.Name == name).ToArray() switch
        {
            [InspectedModel only] => only,
            [] when name is not null => throw new UsageException($"--model: there is no model '{name}'.{Spelling.Suggest(name!, names)} The models are: {string.Join(", ", names)}."),
            _ => throw new UsageException($"Choose a model with --model: {string.Join(", ", names)}."),
        };
    }
}
