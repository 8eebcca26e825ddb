using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Parses every cell of a model's event and activity tables, and connects its edges and arcs.</summary>
internal sealed class ModelParser(ParseContext context, TableProblems problems)
{
    private readonly Destinations destinations = new(problems);
    private readonly List<(Token Name, Expr Delay)> namedDelays = [];
    private readonly List<Mention> inputs = [];

    /// <summary>Null if there is no initial row. Otherwise it has the cells that parse, even if others do not.</summary>
    public ParsedModel? Parse(IReadOnlyList<Table> tables)
    {
        (EventRows rows, ActivityRows activityRows) = (new(problems), new(problems));
        tables.Where(table => table.Kind == TableKind.Events).ToList().ForEach(rows.Read);
        activityRows.Read(tables.Where(table => table.Kind == TableKind.Activities));
        Table first = tables.First(table => table.IsModel);
        EventCells? start = InitialRow(rows.Events, activityRows) ?? AddRow(rows.Events, activityRows.StartName);
        if (problems.HasErrors || start is null)
        {
            problems.Try(() => _ = problems.HasErrors ? 0 : throw Stretch.Of(first.Header.First(cell => !cell.IsBlank)).Error(
                $"The table has no Initialize row, so nothing would run. Add one that sets the {(first.Kind == TableKind.Events ? "state and schedules the first event" : "marking, as in 'Initial Marking = {C = 1, Q = 0}'")}.",
                Rules.InvalidTable));
            return null;
        }

        List<Stretch> Footers(FooterKind kind) => [.. activityRows.Footers.Where(footer => footer.Kind == kind).Select(footer => footer.Text)];
        EventCells? finish = rows.Events.Find(row => row.Name.Name.Equals("Statistics", StringComparison.OrdinalIgnoreCase)) ?? AddRow(rows.Events, activityRows.FinishName);
        finish?.Changes.AddRange(Footers(FooterKind.Statistics));
        RoutineRole RoleOf(EventCells row) => ReferenceEquals(row, start) ? RoutineRole.Start : ReferenceEquals(row, finish) ? RoutineRole.Finish : RoutineRole.Event;
        EventCells[] ordered = [.. rows.Events.OrderBy(RoleOf)];
        Array.ForEach(ordered, row => destinations.Add(ParseHead(row, RoleOf(row))));
        var activityParser = new ActivityParser(context, destinations, namedDelays, problems);
        List<TableActivity> activities = activityRows.Activities.ConvertAll(activityParser.ParseHead);
        bool headsParse = !problems.HasErrors;
        List<TableRoutine> parsed = [.. ordered.Select(row => ParseRest(row, destinations[row.Name.Name], withEdges: headsParse))];
        activities = activities.ConvertAll(activity => activityParser.ParseRest(activity, withArcs: headsParse));
        List<(Stretch, Expr)> invariants = [];
        rows.Invariants.Concat(Footers(FooterKind.Invariant)).ToList().ForEach(cell => problems.Try(() => invariants.AddRange(ParserOf(cell) is { } parser ? [(cell, parser.Condition())] : [])));
        var model = new ParsedModel(parsed, inputs, VariableRows.Read(tables.Where(table => table.Kind == TableKind.Variables), context, problems), namedDelays, context) { Invariants = invariants };
        return headsParse ? WithActivities(model, activities, activityRows) : model;
    }

    // Start and Run are also good names for ordinary events, so they count only if no row has a clearer one.
    private static EventCells? InitialRow(List<EventCells> events, ActivityRows activities) =>
        events.Find(row => FooterLabels.KindOf(row.Name.At.Word) == FooterKind.Initialize)
        ?? events.Find(row => row.Name.At.Word is "start" or "run"
            && !events.SelectMany(origin => origin.Edges).Any(edge => EventName.Of(edge.Destination).Name == row.Name.Name)
            && !activities.Activities.SelectMany(origin => origin.Arcs).Select(arc => arc.Influenced).Concat(activities.Footers.Select(footer => footer.Text))
                .Any(list => Regex.IsMatch(list.Text, $@"\b{Regex.Escape(row.Name.Name)}\b")));

    private static EventCells? AddRow(List<EventCells> events, EventName? name)
    {
        events.AddRange(name is null ? [] : [new EventCells(name, [], [])]);
        return name is null ? null : events[^1];
    }

    private ParsedModel WithActivities(ParsedModel model, List<TableActivity> activities, ActivityRows rows)
    {
        var footer = new FooterParser(context, destinations, problems);
        List<(FooterKind Kind, Stretch Text)> cells = rows.Footers.FindAll(cell => cell.Kind < FooterKind.Statistics);
        cells.ForEach(cell => footer.Read(cell.Kind, cell.Text));
        model.Routines[0] = model.Start with { Body = [.. model.Start.Body, .. footer.Body], At = model.Start.Body.Count == 0 && cells.Count > 0 ? cells[0].Text : model.Start.At };
        var scan = TableScan.AfterEachEvent;
        problems.Try(() => scan = ScanChoice.Of(model.Declarations.Select(row => row.Setup).OfType<Statement>().Concat(model.Start.Body), rows.ListsCandidates));
        activities.ForEach(activity => problems.Try(() => ScanChoice.Check(activity, scan)));
        return model with
        {
            Activities = new ActivityPart(activities, footer.Enabled ?? [], scan)
            {
                Footers = cells.ConvertAll(cell => cell.Text),
                EnablesAll = scan == TableScan.CandidateList && footer.Enabled is null && !model.Start.Edges.Any(edge => destinations.IsActivity(edge.Destination)),
            },
        };
    }

    private static EdgeAction ActionIn(Stretch cell) => cell.Word switch
    {
        _ when cell.IsVoid => EdgeAction.Schedule,
        "schedule" => EdgeAction.Schedule,
        "cancel" => EdgeAction.Cancel,
        "cancelall" => EdgeAction.CancelAll,
        _ => throw cell.Error($"{cell.Quoted} is not an action. Write schedule, cancel or cancel all."),
    };

    private TableRoutine ParseHead(EventCells row, RoutineRole role)
    {
        (List<Expr> parameters, List<Statement> body) = ([], []);
        Stretch list = row.Name.List;
        problems.Try(() =>
        {
            foreach (Statement item in list.Length == 0 ? [] : new CellParser(list.Slice(1, list.Length - 2), context).Statements())
            {
                switch (item, role)
                {
                    case (Evaluation { Call: Mention { Brackets: Brackets.None } name }, RoutineRole.Event):
                        parameters.Add(parameters.Exists(other => ((Mention)other).Name == name.Name) ? throw name.At.Error($"'{name.Name}' is a parameter twice.") : name);
                        break;
                    case (Evaluation { Call: Mention { Brackets: Brackets.None } name }, RoutineRole.Start):
                        inputs.Add(name);
                        break;
                    case (Assignment { Symbol: "=" }, RoutineRole.Start):
                        body.Add(item);
                        break;
                    default:
                        throw item.At.Error(role == RoutineRole.Finish ? "The Statistics row has no parameters." : "The brackets after an event's name hold the names of its parameters.");
                }
            }
        });
        return new TableRoutine(row.Name, role, row.Changes.Count > 0 ? row.Changes[0] : row.Name.At, parameters, body, []);
    }

    private TableRoutine ParseRest(EventCells row, TableRoutine head, bool withEdges)
    {
        (List<Statement> body, List<TableEdge> edges) = ([.. head.Body], []);
        row.Changes.ForEach(change => problems.Try(() => body.AddRange(new CellParser(change, context).Statements())));
        foreach (EdgeCells edge in withEdges ? row.Edges : [])
        {
            problems.Try(() => edges.Add(head.Role != RoutineRole.Finish ? ParseEdge(edge)
                : throw edge.Destination.Error("The Statistics row runs after the last event, so it cannot have an edge.", Rules.InvalidTable)));
        }

        return head with { Body = body, Edges = edges };
    }

    private CellParser? ParserOf(Stretch cell) => CellParser.Of(cell, context);

    private TableEdge ParseEdge(EdgeCells cells)
    {
        Expr? condition = ParserOf(cells.Condition)?.Condition();
        EdgeAction action = ActionIn(cells.Action);
        (Token? name, Expr? delay) = ParserOf(cells.Delay)?.Delay() ?? (null, null!);
        namedDelays.AddRange(name is null ? [] : [(name, delay)]);
        if (action != EdgeAction.Schedule && delay is { Constant: not 0 })
        {
            throw cells.Delay.Error("A cancelling edge acts at once, so it cannot have a delay.");
        }

        int priority = ParserOf(cells.Priority)?.Priority() ?? 0;
        EventName written = EventName.Of(cells.Destination);
        TableRoutine destination = destinations.Find(written, "event");
        if (destinations.IsActivity(destination.Name.Name) && (delay is { Constant: not 0 } || priority != 0 || action == EdgeAction.CancelAll))
        {
            throw (delay is { Constant: not 0 } ? cells.Delay : priority != 0 ? cells.Priority : cells.Action).Error(
                $"'{destination.Name.Name}' is an activity, so an edge can only make it a candidate or cancel one instance, at once. Put an event between them.", Rules.InvalidTable);
        }

        Stretch given = cells.Arguments.IsVoid ? written.List : cells.Arguments;
        int wanted = destination.Parameters.Count;
        List<Expr> arguments = ParserOf(given)?.Arguments(new Arity(wanted, wanted)) ?? [];
        if (arguments.Count != wanted && (action == EdgeAction.Schedule || arguments.Count > 0))
        {
            throw (given.Length > 0 ? given : written.At).Error(
                $"'{destination.Name.Name}' takes {(wanted == 0 ? "no arguments" : destination.Name.List.Text)}, but the edge gives {arguments.Count}.", Rules.WrongArguments);
        }

        // Beside a Parameter cell, the brackets only repeat the destination's own parameters, or that cell.
        bool Repeats(Expr item, int i) => (item is Mention { Brackets: Brackets.None } own && own.Name.Equals((destination.Parameters.ElementAtOrDefault(i) as Mention)?.Name, StringComparison.OrdinalIgnoreCase))
            || item.At.Text.Replace(" ", "") == arguments.ElementAtOrDefault(i)?.At.Text.Replace(" ", "");
        if (!cells.Arguments.IsVoid && ParserOf(written.List)?.Arguments(new Arity(wanted, wanted)).Where((item, i) => !Repeats(item, i)).FirstOrDefault() is { } second)
        {
            throw second.At.Error(
                $"The arguments are given twice: here and as {given.Quoted} in the Parameter column. Write only '{destination.Name.Name}{destination.Name.List.Text}' here.", Rules.WrongArguments);
        }

        return new TableEdge(action, destination.Name.Name, condition, delay is { Constant: 0 } ? null : delay, arguments, priority, cells with { Arguments = given });
    }
}
