using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Restates activities as routines, and arcs as statements, which are then bound and written like those of events.</summary>
internal sealed class ActivityRoutines(ActivityPart activities)
{
    private readonly Dictionary<string, TableActivity> byName = activities.All.ToDictionary(activity => activity.Name.Name);

    public static TableRoutine Begin(TableActivity activity) =>
        new(activity.Name, RoutineRole.Event, activity.Cells.Actions is [var first, ..] ? first : activity.Name.At, activity.Parameters, activity.Action, []);

    public TableRoutine End(TableActivity activity) => new(
        activity.EndName ?? activity.Name with { Name = activity.Name.Name + "End" },
        RoutineRole.Event,
        activity.Arcs.Where(arc => arc.Action.Count > 0).ToList() is [var only] ? only.Cells.Action : (activity.EndName ?? activity.Name).At,
        [.. activity.Parameters, .. activity.Carried],
        [.. activity.Arcs.SelectMany(Restate)],
        []);

    /// <summary>The routine with its edges to activities, and at the start the enabled ones, as its last statements.</summary>
    public TableRoutine WithSignals(TableRoutine routine)
    {
        ILookup<bool, TableEdge> toActivity = routine.Edges.ToLookup(edge => byName.ContainsKey(edge.Destination));
        IEnumerable<Statement> enabled = routine.Role == RoutineRole.Start ? activities.Enabled.SelectMany(entry => Restate(entry, cancels: false)) : [];
        return routine with
        {
            Body = [.. routine.Body, .. enabled, .. toActivity[true].SelectMany(edge => If(edge.Condition,
                edge.Action == EdgeAction.Schedule ? Wake(edge.Cells.Destination, edge.Destination, edge.Arguments) : [new ArcSignal(edge.Cells.Destination, SignalKind.Cancel, edge.Destination, edge.Arguments)]))],
            Edges = [.. toActivity[false]],
        };
    }

    private static List<Statement> If(Expr? condition, List<Statement> then) =>
        condition is null or Mention { Brackets: Brackets.None, Name: "True" or "true" or "TRUE" or "Always" or "always" } ? then : [new Branch(condition.At, condition, then, [])];

    private List<Statement> Restate(TableArc arc)
    {
        List<Statement> body = [.. arc.Action, .. arc.Influenced.SelectMany(entry => Restate(entry, arc.Cancels))];
        return If(arc.Condition, arc.Rebound.Count == 0 ? body : [new Rebinding(arc.Cells.Arguments, arc.Rebound, body)]);
    }

    // A cancelled activity may begin again at once. An event that is cancelled is not scheduled again.
    private List<Statement> Restate(Influence entry, bool cancels)
    {
        bool wakes = !cancels || (byName.TryGetValue(entry.Name, out TableActivity? activity) && activity.Parameters.Count == entry.Arguments.Count);
        List<Statement> signals = [.. cancels ? [new ArcSignal(entry.At, SignalKind.Cancel, entry.Name, entry.Arguments)] : Array.Empty<Statement>(), .. wakes ? Wake(entry.At, entry.Name, entry.Arguments) : []];
        return signals.Count == 0 ? [] : entry.Loops.Reverse().Aggregate(signals, (body, loop) => [new Loop(entry.At, loop.Counter, loop.First, loop.Last, body)]);
    }

    // A scan finds its activities by itself.
    private List<Statement> Wake(Stretch at, string name, IReadOnlyList<Expr> arguments) =>
        !byName.ContainsKey(name) ? [new ArcSignal(at, SignalKind.Schedule, name, arguments)]
        : activities.Scan == TableScan.CandidateList ? [new ArcSignal(at, SignalKind.List, name, arguments)]
        : [];
}
