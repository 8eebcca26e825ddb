using System.CommandLine;
using Compiled.Simulation.Compiler.Diagrams;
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
        var diagram = Diagram.Of(ModelGraphs.Pick(build, parsed.GetValue(model)).Graph);
        terminal.Output.Write(language == "dot" ? DotWriter.Write(diagram) : MermaidWriter.Write(diagram));
        return ExitCode.Done;
    }
}
