using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>An edge as text.</summary>
internal sealed record EdgeRow(string Destination, string Arguments = "", long Priority = 0)
{
    public string Condition { get; init; } = "";

    public string Action { get; init; } = "";

    public string Delay { get; init; } = "";

    /// <summary>The same edge with further conditions, which are tested first.</summary>
    public EdgeRow When(params string[] conditions) => this with { Condition = string.Join(" & ", conditions.Append(Condition).Where(part => part.Length > 0)) };
}

/// <summary>The rows of an event table that is being written, and the names that it may still use.</summary>
internal sealed class EventGrid(IEnumerable<string> namesInUse)
{
    private readonly UniqueNames free = new(namesInUse);
    private readonly List<string[]> rows = [["Event", "State Change", "Condition", "Action", "Delay", "Parameter", "Priority", "Destination"]];

    public string NewEvent(string wanted) => free.Take(wanted);

    public string NewVariable(string wanted) => free.Take(NetNames.Plain(wanted) is var plain && NetNames.IsVariable(plain) ? plain : "x_" + plain);

    public void Add(string name, IEnumerable<string> parameters, IEnumerable<string> statements, IEnumerable<EdgeRow> edges)
    {
        string[] head = [string.Join(", ", parameters) is { Length: > 0 } list ? $"{name}({list})" : name, string.Join("; ", statements.Where(statement => statement.Length > 0))];
        foreach (EdgeRow edge in edges.DefaultIfEmpty(new EdgeRow("")))
        {
            rows.Add([.. head, edge.Condition, edge.Action, edge.Delay, edge.Arguments, edge.Priority == 0 ? "" : Literals.Of(edge.Priority), edge.Destination]);
            head = ["", ""];
        }
    }

    public PlainTable ToTable() => PlainTable.Of(TableKind.Events, rows, required: ["Destination"]);
}
