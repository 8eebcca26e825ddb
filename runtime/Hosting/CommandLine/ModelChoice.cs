using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Hosting;

/// <summary>Finds the model that <c>--model</c> means.</summary>
internal static class ModelChoice
{
    public static ModelInfo Pick(IReadOnlyList<ModelInfo> models, string? name)
    {
        if (models.Count == 0)
        {
            throw new UsageException("This program has no model to run.");
        }

        if (name is null)
        {
            return models is [ModelInfo only] ? only : throw new UsageException($"Choose a model with --model: {string.Join(", ", Names(models))}.");
        }

        return models.FirstOrDefault(model => model.FullName == name) ?? models.Where(model => model.Name == name).ToArray() switch
        {
            [ModelInfo only] => only,
            [] => throw new UsageException(
                $"--model: there is no model '{name}'.{Spelling.Suggest(name, name.Contains('.', StringComparison.Ordinal) ? models.Select(model => model.FullName) : Names(models))} The models are: {string.Join(", ", Names(models))}."),
            var several => throw new UsageException($"--model: '{name}' could be any of {string.Join(", ", Names(several))}."),
        };
    }

    /// <summary>The shortest name that picks each model.</summary>
    public static IEnumerable<string> Names(IReadOnlyList<ModelInfo> models) =>
        models.Select(model => models.Count(other => other.Name == model.Name) == 1 ? model.Name : model.FullName);
}
