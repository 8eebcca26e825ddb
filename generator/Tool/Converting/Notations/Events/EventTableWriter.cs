using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>Writes activities as events. Each gets one that begins it and one that ends it, under the names that key its streams.</summary>
internal sealed class EventTableWriter
{
    private readonly SourceModel model;
    private readonly EventGrid grid;
    private readonly Attempts attempts;
    private readonly SignalEdges signals;
    private readonly Dictionary<string, Instances> numbered;
    private readonly Dictionary<TableVariable, string> replaced = [];
    private readonly CellText text;

    public EventTableWriter(SourceModel model)
    {
        this.model = model;
        Statement[] statements = [.. model.Bound.AllRoutines.SelectMany(routine => Statement.Flatten(routine.Body))];
        IEnumerable<Expr> locals = model.Bound.AllRoutines.SelectMany(routine => routine.Parameters).Concat(statements.OfType<Loop>().Select(loop => loop.Counter));
        grid = new EventGrid([
            .. model.Bound.Variables.Concat(SourceModel.VariablesOf(locals)).Select(variable => variable.Name),
            .. model.Graph.Routines.SelectMany(routine => new[] { routine.Name, model.Graph.LabelOf(routine.Name) })]);
        HashSet<string> cancelled = [.. statements.OfType<ArcSignal>().Where(signal => signal.Kind == SignalKind.Cancel).Select(signal => signal.Name)];
        numbered = model.Activities.Where(activity => cancelled.Contains(activity.Row.Name.Name) && !CancelsLikeAnEvent(activity.Row))
            .ToDictionary(activity => activity.Row.Name.Name, activity => new Instances(grid, activity.Row.Name.Name, activity.End.Parameters.Count));
        attempts = model.HasList ? new ListAttempts(model, grid) : new ScanAttempts(model, grid);
        signals = new SignalEdges(model, grid, attempts, replaced, numbered);
        text = new CellText(model.Extents, Replace);
    }

    public PlainTable[] Write()
    {
        WriteStart(model.Bound.Routines[0]);
        foreach (BoundActivity activity in model.Activities)
        {
            WriteActivity(activity);
        }

        foreach (TableRoutine routine in model.Bound.Routines.Where(routine => routine.Role == RoutineRole.Event))
        {
            List<string> change = [];
            EdgeRow[] edges = EdgesOf(routine, text, change);
            grid.Add(routine.Name.Name, routine.Parameters.Select(text.Value), change, edges);
        }

        attempts.WriteRows();
        foreach ((_, Expr test) in model.Bound.Invariants)
        {
            grid.Add("Invariant", [], [text.Value(test)], []);
        }

        foreach (TableRoutine finish in model.Bound.Routines.Where(routine => routine.Role == RoutineRole.Finish))
        {
            grid.Add("Statistics", [], [text.Statements(finish.Body)], []);
        }

        return [grid.ToTable(), .. Variables()];
    }

    // With one time for all, the instance that began first is also due first.
    private static bool CancelsLikeAnEvent(TableActivity activity) => activity.Carried.Count == 0 && (activity.Time is null
        || (SourceModel.IsSteady(activity.Time) && !activity.Time.SelfAndDescendants().Any(part => part is Reference { Variable.Lifetime: Lifetime.ActivityParameter })));

    private static bool IsElement(TableVariable setting) => setting.Name.Contains('[', StringComparison.Ordinal);

    private string? Replace(Reference use) => use.Variable switch
    {
        { Setting: { } value } setting when IsElement(setting) => CellText.Of(value),
        { Lifetime: Lifetime.LoopCounter } counter when !replaced.ContainsKey(counter) && !NetNames.IsVariable(counter.Name) => replaced[counter] = grid.NewVariable(counter.Name),
        var variable => replaced.GetValueOrDefault(variable),
    };

    private EdgeRow[] EdgesOf(TableRoutine routine, CellText writer, List<string> change) => [.. signals.Separate(routine.Body, writer, change), .. routine.Edges.Select(Copy), .. attempts.AfterEvent];

    private EdgeRow Copy(TableEdge edge) => new(edge.Destination, string.Join(", ", edge.Arguments.Select(text.Value)), edge.Priority)
    {
        Condition = edge.Condition is null ? "" : text.Value(edge.Condition),
        Action = edge.Action switch { EdgeAction.Cancel => "cancel", EdgeAction.CancelAll => "cancel all", _ => "" },
        Delay = edge.Delay is null ? "" : text.Value(edge.Delay),
    };

    private void WriteStart(TableRoutine start)
    {
        TableVariable[] settings = [.. model.Bound.Variables.Where(variable => variable.Setting is not null && !IsElement(variable))];
        List<string> change =
        [
            .. Statement.Flatten(model.Parsed.Start.Body).OfType<Reading>().Select(reading => reading.At.Text),
            .. model.Bound.Run.Select(pair => $"{pair.Key} = {CellText.Of(pair.Value.Value)}"),
            .. settings.Where(setting => setting.Setting is not double.NaN).Select(setting => $"{setting.Name} = {CellText.Of(setting.Setting!.Value)}"),
            .. numbered.Values.Select(instances => $"{instances.Queue} = ∅"),
        ];

        EdgeRow[] edges = EdgesOf(start, text, change);
        grid.Add(start.Name.Name, settings.Where(setting => setting.Setting is double.NaN).Select(setting => setting.Name), change, edges);
    }

    private void WriteActivity(BoundActivity activity)
    {
        Instances? instances = numbered.GetValueOrDefault(activity.Row.Name.Name);
        (string statement, EdgeRow? next) = attempts.AfterBeginning(activity);
        string[] kept = [.. activity.Begin.Parameters.Concat(activity.Row.Carried).Select(text.Value)];
        var toEnd = new EdgeRow(model.EndEvent(activity), string.Join(", ", kept.Append(instances?.Newest).OfType<string>())) { Delay = activity.Row.Time is { } time ? text.Value(time) : "" };
        grid.Add(
            model.BeginEvent(activity),
            activity.Begin.Parameters.Select(text.Value),
            [text.Statements(activity.Begin.Body), instances?.Begin(kept) ?? "", statement],
            new[] { toEnd, next }.OfType<EdgeRow>());
        List<string> change = [instances?.End() ?? ""];
        EdgeRow[] edges = EdgesOf(activity.End, text, change);
        grid.Add(toEnd.Destination, activity.End.Parameters.Select(text.Value).Append(instances?.Parameter).OfType<string>(), change, edges);
    }

    private PlainTable[] Variables()
    {
        string[][] rows =
        [
            .. model.Bound.Variables.Where(variable => variable.Declaration is not null)
                .Select(variable => new[] { variable.Name, variable.DropsFractions ? "integer" : "", CellText.Of(variable.Role), variable.Declaration!.Label ?? "" }),
            .. numbered.Values.Select(instances => new[] { instances.Queue, "", CellText.Of(Role.None), "" }),
        ];
        return rows.Length == 0 ? [] : [PlainTable.Of(TableKind.Variables, [["Variable", "Type", "Role", "Reported As"], .. rows], required: [])];
    }
}
