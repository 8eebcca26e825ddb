using System.CommandLine;
using Compiled.Simulation.Analyzers.CycleTime;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Timing;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled cycle-time</c>.</summary>
internal sealed class CycleTimeCommand : ModelCommand
{
    private readonly Option<string[]> set = new("--set") { HelpName = "NAME=VALUE", Description = "Sets a parameter. Repeat it for more; the last one wins." };
    private readonly Option<string> format = new("--format") { HelpName = "table|json", Description = "How to print the result. Default: table." };
    private readonly Option<string> model = new("--model") { HelpName = "NAME", Description = "The model to analyse, if there are several." };
    private readonly Terminal terminal;

    public CycleTimeCommand(Terminal terminal)
        : base("cycle-time", "Computes the cycle time and the critical cycle of a model with constant times and no decisions, without simulating.")
    {
        this.terminal = terminal;
        Add(set);
        Add(format);
        Add(model);
    }

    protected override int Execute(ModelSources sources, ParseResult parsed)
    {
        bool isJson = Usage.Choose(format, parsed.GetValue(format) ?? "table", ["table", "json"]) == "json";
        var build = new ModelBuild(sources);
        terminal.Error.Write(DiagnosticText.WarningsOrThrow(build.Diagnose(), sources));
        InspectedModel chosen = ModelGraphs.Pick(build, parsed.GetValue(model));
        try
        {
            MarkedGraph graph = MarkedGraphReader.Read(chosen, GivenSettings.Of(build, chosen.Graph, parsed.GetValue(set) ?? []));
            var report = new CycleReport(chosen.Graph.Surface.Type.Name, graph, CriticalCircuit.Of(graph));
            if (isJson)
            {
                report.WriteJson(terminal.Output);
            }
            else if (!report.Circuit.IsDeadlock)
            {
                report.WriteTable(terminal.Output);
            }

            return report.Circuit.IsDeadlock ? Fail(graph.Transitions[report.Circuit.Arcs[0].From].Place, report.Deadlock) : ExitCode.Done;
        }
        catch (RefusedModelException refused)
        {
            return Fail(refused.Place, refused.Message);
        }
    }

    private int Fail(SourcePlace place, string reason)
    {
        terminal.Error.WriteLine(FormattableString.Invariant(
            $"{place.Path}({place.Line},{place.Span.Start.Character + 1}): error: {(place.Cell is null ? "" : $"Cell {place.Cell}: ")}{reason}"));
        return ExitCode.Failed;
    }
}
