using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Compiled.Simulation.Analyzers.CycleTime;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Timing;

/// <summary>Writes a model's critical cycle.</summary>
internal sealed record CycleReport(string Model, MarkedGraph Graph, Circuit Circuit)
{
    private const int JsonVersion = 1;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public string Deadlock => $"The model has a deadlock, since this cycle holds no token: {string.Join(", ", Circuit.Arcs.Select(arc => $"{NameOf(arc)} gives to {arc.Queue}"))}, which {NameOf(Circuit.Arcs[0])} waits for.";

    public void WriteTable(TextWriter output)
    {
        output.WriteLine($"{Model}: cycle time {Show(Circuit.CycleTime)}");
        output.WriteLine($"The critical cycle takes {Show(Circuit.Time)} and holds {Show(Circuit.Tokens)} token{(Circuit.Tokens == 1 ? "" : "s")}.");
        output.WriteLine();
        Columns.Write(
            output,
            [["Activity", "Gives to", "Time", "Tokens"], .. Circuit.Arcs.Select(arc => new[] { NameOf(arc), arc.Queue, Show(arc.Time), Show(arc.Tokens) })],
            firstRightAligned: 2);
    }

    public void WriteJson(TextWriter output) => output.WriteLine(new JsonObject
    {
        ["format"] = JsonVersion,
        ["model"] = Model,
        ["cycleTime"] = Circuit.IsDeadlock ? null : Circuit.CycleTime,
        ["deadlock"] = Circuit.IsDeadlock,
        ["time"] = Circuit.Time,
        ["tokens"] = Circuit.Tokens,
        ["criticalCycle"] = new JsonArray([.. Circuit.Arcs.Select(arc => new JsonObject { ["activity"] = NameOf(arc), ["queue"] = arc.Queue, ["time"] = arc.Time, ["tokens"] = arc.Tokens })]),
    }.ToJsonString(Indented));

    private static string Show(double number) => number.ToString("G12", CultureInfo.InvariantCulture);

    private string NameOf(Arc arc) => Graph.Transitions[arc.From].Name;
}
