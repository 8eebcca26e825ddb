using System.CommandLine;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled check</c>.</summary>
internal sealed class CheckCommand : ModelCommand
{
    private readonly Option<bool> strict = new("--warnings-as-errors") { Arity = ArgumentArity.Zero, Description = "Exit with 1 on a warning too." };
    private readonly Terminal terminal;

    public CheckCommand(Terminal terminal)
        : base("check", "Lists a model's errors and warnings, and what was proved, without running it.")
    {
        this.terminal = terminal;
        Add(strict);
    }

    protected override int Execute(ModelSources sources, ParseResult parsed)
    {
        var build = new ModelBuild(sources);
        IReadOnlyList<Diagnostic> found = build.Diagnose();
        int errors = found.Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        int warnings = found.Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning);
        terminal.Output.Write(DiagnosticText.Of(found, sources, DiagnosticSeverity.Info));
        foreach (string line in build.Checked.SelectMany(ConclusionText.LinesOf))
        {
            terminal.Output.WriteLine(line);
        }

        terminal.Output.WriteLine($"{Path.GetFileName(sources.MainPath)}: {Count(errors, "error")}, {Count(warnings, "warning")}.");
        return errors > 0 || (warnings > 0 && parsed.GetValue(strict)) ? ExitCode.Failed : ExitCode.Done;
    }

    private static string Count(int number, string noun) => number switch { 0 => $"no {noun}s", 1 => $"1 {noun}", _ => $"{number} {noun}s" };
}
