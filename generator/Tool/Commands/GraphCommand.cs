using System.CommandLine;
using Compiled.Simulation.Compiler.Diagrams;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled graph</c>.</summary>
internal sealed class GraphCommand : ModelCommand
{
    private readonly Option<string> format = new("--format") { HelpName = "mermaid|dot", Description = "The diagram's language. Default: mermaid." };
    private readonly Option<string> model = new("--model") { HelpName = "NAME", Description = "The model to draw, if there are several." };
    private readonly Terminal terminal;

    public GraphCommand(Terminal terminal)
        : base("graph", "Prints a model's event graph for Mermaid or Graphviz.")
    {
        this.terminal = terminal;
        Add(format);
        Add(model);
    }

    protected override int Execute(ModelSources sources, ParseResult parsed)
    {
        string language = Usage.Choose(format, parsed.GetValue(format) ?? "mermaid", ["mermaid", "dot"]);
        var build = new ModelBuild(sources);
        terminal.Error.Write(DiagnosticText.WarningsOrThrow(build.Diagnose(), sources));
        var diagram = Diagram.Of(Pick(ModelGraphs.Of(build), parsed.GetValue(model)));
        terminal.Output.Write(language == "dot" ? DotWriter.Write(diagram) : MermaidWriter.Write(diagram));
        return ExitCode.Done;
    }

    private static ModelGraph Pick(IReadOnlyList<ModelGraph> graphs, string? name)
    {
        string[] names = [.. graphs.Select(graph => graph.Surface.Type.FullName)];
        return graphs.FirstOrDefault(graph => graph.Surface.Type.FullName == name) ?? graphs.Where(graph => name is null || graph.Surface.Type.Name == name).ToArray() switch
        {
            [ModelGraph only] => only,
            [] => throw new UsageException($"--model: there is no model '{name}'.{Spelling.Suggest(name!, names)} The models are: {string.Join(", ", names)}."),
            _ => throw new UsageException($"Choose a model with --model: {string.Join(", ", names)}."),
        };
    }
}
