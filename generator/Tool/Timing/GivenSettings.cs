using System.Reflection;
using System.Runtime.Loader;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;

namespace Compiled.Simulation.Tool.Timing;

/// <summary>Applies <c>--set</c> to a real model object, so that it means just what it does in a run.</summary>
internal static class GivenSettings
{
    /// <summary>The values of the parameters that were set, by member.</summary>
    public static Dictionary<string, object?> Of(ModelBuild build, ModelGraph graph, string[] texts)
    {
        if (texts.Length == 0)
        {
            return [];
        }

        using var image = new MemoryStream();
        DiagnosticText.WarningsOrThrow(build.Output.Emit(image).Diagnostics, build.Sources);
        image.Position = 0;
        ModelInfo info = new AssemblyLoadContext("Model").LoadFromStream(image).GetTypes()
            .Where(type => type.IsAssignableTo(typeof(IModel)) && type.FullName!.Replace('+', '.') == graph.Surface.Type.FullName && !type.ContainsGenericParameters)
            .SelectMany(type => type.GetFields(BindingFlags.NonPublic | BindingFlags.Static)).Where(field => field.FieldType == typeof(ModelInfo)).Select(field => (ModelInfo?)Made(() => field.GetValue(null)))
            .FirstOrDefault(found => found?.Create is not null) ?? throw new UsageException($"--set: {graph.Surface.Type.Name} cannot be made without arguments, so its parameters cannot be set.");
        Setting[] settings = Setting.ParseAll(texts, info);
        IModel model = Made(info.Create!);
        Array.ForEach(settings, setting => setting.ApplyTo(model));
        return graph.Parameters.Zip(info.Parameters).Where(pair => settings.Any(setting => setting.Parameter == pair.Second)).ToDictionary(pair => pair.First.Name, pair => pair.Second.Get(model));
    }

    // The user's initializers run here.
    private static T Made<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new BuildException($"error: The model cannot be made: {fault.GetBaseException().Message}{Environment.NewLine}");
        }
    }
}
