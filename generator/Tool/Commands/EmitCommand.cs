using System.CommandLine;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled emit</c>.</summary>
internal sealed class EmitCommand : ModelCommand
{
    private readonly Option<bool> explain = new("--explain") { Arity = ArgumentArity.Zero, Description = "Print only which structure each event got, and why." };
    private readonly Terminal terminal;

    public EmitCommand(Terminal terminal)
        : base("emit", "Prints the C# that is generated for a model.")
    {
        this.terminal = terminal;
        Add(explain);
    }

    protected override int Execute(ModelSources sources, ParseResult parsed)
    {
        var build = new ModelBuild(sources);
        terminal.Error.Write(DiagnosticText.WarningsOrThrow(build.Diagnose(), sources));
        IEnumerable<string> parts = parsed.GetValue(explain) ? ModelGraphs.Of(build).Select(Explain) : build.Generated.Select(Quote);
        terminal.Output.Write(string.Join("\n", parts));
        return ExitCode.Done;
    }

    private static string Explain(ModelGraph graph) =>
        string.Concat(Explanation.Of(Planner.Plan(graph)).Select(line => $"  {line}\n").Prepend(graph.Surface.Type.FullName + "\n"));

    private static string Quote(GeneratedSourceResult file) => $"// ---- {file.HintName} ----\n{file.SourceText}";
}
