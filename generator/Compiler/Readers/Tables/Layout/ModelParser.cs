using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Parses every cell of a model's event tables, and connects its edges.</summary>
internal sealed class ModelParser(ParseContext context, TableProblems problems)
{
    private readonly Dictionary<string, TableRoutine> routines = [];
    private readonly List<(Token Name, Expr Delay)> namedDelays = [];
    private readonly List<Mention> inputs = [];
    private ILookup<string, string> spellings = null!;

    /// <summary>Null if there is no initial row. Otherwise it has the cells that parse, even if others do not.</summary>
    public ParsedModel? Parse(IReadOnlyList<Table> tables)
    {
        var rows = new EventRows(problems);
        Table[] eventTables = [.. tables.Where(table => table.Kind == TableKind.Events)];
        Array.ForEach(eventTables, rows.Read);
        EventCells? start = InitialRow(rows.Events);
        if (problems.HasErrors || start is null)
        {
            problems.Try(() => _ = problems.HasErrors ? 0 : throw Stretch.Of(eventTables[0].Header[0]).Error(
                "The table has no Initialize row, so nothing would run. Add one that sets the state and schedules the first event.", Rules.InvalidTable));
            return null;
        }

        EventCells? finish = rows.Events.Find(row => row.Name.Name.Equals("Statistics", StringComparison.OrdinalIgnoreCase));
        RoutineRole RoleOf(EventCells row) => ReferenceEquals(row, start) ? RoutineRole.Start : ReferenceEquals(row, finish) ? RoutineRole.Finish : RoutineRole.Event;
        EventCells[] ordered = [.. rows.Events.OrderBy(RoleOf)];
        Array.ForEach(ordered, row => routines[row.Name.Name] = ParseHead(row, RoleOf(row)));
        spellings = routines.Keys.ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        bool headsParse = !problems.HasErrors;
        List<TableRoutine> parsed = [.. ordered.Select(row => ParseRest(row, routines[row.Name.Name], withEdges: headsParse))];
        List<(Stretch, Expr)> invariants = [];
        rows.Invariants.ForEach(cell => problems.Try(() => invariants.AddRange(ParserOf(cell) is { } parser ? [(cell, parser.Condition())] : [])));
        return new ParsedModel(parsed, inputs, VariableRows.Read(tables.Where(table => table.Kind == TableKind.Variables), context, problems), namedDelays, context)
        {
            Invariants = invariants,
        };
    }

    // Start and Run are also good names for ordinary events, so they count only if no row has a clearer one.
    private static EventCells? InitialRow(List<EventCells> events) =>
        events.Find(row => row.Name.At.Word is "initialize" or "initialise" or "init" or "initialization" or "initialisation")
        ?? events.Find(row => row.Name.At.Word is "start" or "run"
            && !events.SelectMany(origin => origin.Edges).Any(edge => EventName.Of(edge.Destination).Name == row.Name.Name));

    private static int PriorityIn(Stretch cell, Expr? value) => value is null ? 0
        : value.Constant is { } number && number == Math.Floor(number) && number is >= int.MinValue and <= int.MaxValue ? (int)number
        : throw cell.Error("A priority is a whole number of at most nine digits, written out. Lower runs first.");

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

    private CellParser? ParserOf(Stretch cell) => !cell.IsVoid && new CellParser(cell, context) is { IsEmpty: false } parser ? parser : null;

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

        int priority = PriorityIn(cells.Priority, ParserOf(cells.Priority)?.Value());
        EventName written = EventName.Of(cells.Destination);
        TableRoutine destination = Find(written);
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

    private TableRoutine Find(EventName written)
    {
        if (!routines.TryGetValue(written.Checked().Name, out TableRoutine? routine))
        {
            routine = spellings[written.Name].ToList() is [string only] ? routines[only] : throw written.At.Error(
                $"There is no event '{written.Name}'.{(Suggestions.For(written.Name, routines.Keys) is { Length: > 0 } hint ? hint : " Give it a row of its own.")}", Rules.UnknownEvent);
            problems.Add(Rules.WrongCase, written.At, $"There is no event '{written.Name}', so this is read as '{only}'.");
        }

        return routine.Role == RoutineRole.Event ? routine
            : throw written.At.Error($"'{routine.Name.Name}' runs once, by itself. It cannot be scheduled or cancelled.", Rules.UnknownEvent);
    }
}
