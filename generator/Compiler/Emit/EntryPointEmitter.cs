using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>A model as the command line needs it.</summary>
/// <param name="Info">The expression for its description, or null if it cannot be run from there.</param>
internal sealed record EntryModel(string? Info)
{
    public static EntryModel Of(ModelGraph? graph) =>
        new(graph?.Surface is { Type.IsVisible: true, CanCreate: true } surface ? $"{surface.Type.Reference}.{new Names(surface.Prefix).Info}" : null);
}

/// <summary>Writes the project's command line, and a <c>Main</c> that calls it where the project has none.</summary>
internal static class EntryPointEmitter
{
    public static GeneratedFile Emit(IEnumerable<EntryModel> models, bool withMain)
    {
        CodeWriter writer = CodeWriter.ForFile();
        writer.Line("namespace Compiled.Simulation;");
        using (writer.Member("/// <summary>The command line for this project's models.</summary>", "internal static class ProjectSimulator"))
        {
            writer.Line("/// <summary>Runs the command line, and gives the exit code.</summary>");
            writer.Line($"public static int Run(string[] args) => {Names.Api}.SimulatorCommandLine.Run(");
            writer.Line("    " + string.Join(",\n        ", models.Select(model => model.Info).OfType<string>().OrderBy(info => info, StringComparer.Ordinal).Prepend("args")) + ");");
            writer.Gap();
            writer.Lines(withMain ? ["private static int Main(string[] args) => Run(args);"] : []);
        }

        return new GeneratedFile("Compiled-ProjectSimulator.g.cs", writer.ToString());
    }
}
