using Compiled.Simulation.Tests.Harness;
using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Lays a model out as a table file, with a random format, order of columns and choice of headings.</summary>
internal sealed class RandomTable
{
    private static readonly string[][] Headings =
    [
        ["Event", "Originating Event", "EVENT NAME"],
        ["State Change", "State Change(s)", "statechange"],
        ["Condition", "Cond."],
        ["Action"],
        ["Delay", "Time Delay"],
        ["Parameter", "Attributes"],
        ["Priority"],
        ["Destination", "Next Event", "Destination  event"],
    ];

    private readonly ModelDescription model;
    private readonly Dice dice;
    private readonly TableCells cells;

    private RandomTable(ModelDescription model, Dice dice) => (this.model, this.dice, cells) = (model, dice, new TableCells(model, dice));

    public static SourceFile Of(RandomModel model) => new RandomTable(model.Description, new Dice(model.Seed)).File();

    private SourceFile File()
    {
        List<int> order = dice.Shuffled(Enumerable.Range(0, Headings.Length + 1));
        List<string[]> events = [[.. Headings.Select(spellings => dice.Pick(spellings))], .. dice.Shuffled(model.Routines).SelectMany(Rows)];
        List<string[]> variables = [["Variable", "Role"], .. model.Variables.Select(variable => new[] { variable.Name, RoleOf(variable) })];
        events = [.. events.Select((row, number) => order.Select(column => column < row.Length ? row[column] : number == 0 ? "Comment" : dice.Pick("", "a \"note\"; x = 1")).ToArray())];
        return TableText.Write(model.Name, dice.Pick(TableText.Formats), events, variables);
    }

    private static string RoleOf(Variable variable) => variable.Kind == VariableKind.Tally ? "tally" : variable.Role.ToString();

    private IEnumerable<string[]> Rows(Routine routine)
    {
        string head = cells.Head(routine);
        string change = cells.Join([.. ReferenceEquals(routine, model.Start) ? SetUp() : [], .. routine.Body.Select(cells.Print)]);
        List<string[]> edges = routine.Edges.Count == 0 ? [["", "", "", "", "", ""]] : [.. routine.Edges.Select(Cells)];
        return dice.Between(0, 3) switch
        {
            0 => [[head, change, .. edges[0].Select((_, column) => string.Join('\n', edges.Select(edge => edge[column] is "" ? "-" : edge[column])))]],
            1 => edges.Select(edge => (string[])[head, change, .. edge]),
            _ => edges.Select((edge, number) => (string[])[number == 0 ? head : "", number == 0 ? change : "", .. edge]),
        };
    }

    private List<string> SetUp() => dice.Shuffled([
        .. model.Variables.Select(cells.SetUp),
        .. model.Until is { } until ? [$"Until = {cells.Number(until)}"] : Array.Empty<string>(),
        $"Warmup = {cells.Number(model.Warmup)}",
    ]);

    private string[] Cells(Edge edge)
    {
        var schedule = edge as ScheduleEdge;
        string arguments = cells.List(schedule?.Arguments ?? ((CancelEdge)edge).Arguments ?? []);
        bool inBrackets = arguments != "" && dice.Chance(0.4);
        return
        [
            edge.Condition is null ? dice.Pick("", "True", "Always") : cells.Print(edge.Condition),
            edge is CancelEdge cancel ? (cancel.All ? "cancel all" : dice.Pick("cancel", "Cancel")) : dice.Pick("", "schedule"),
            schedule?.Delay is null ? dice.Pick("", "0", "-", "—") : cells.Print(schedule.Delay),
            inBrackets ? "" : arguments,
            schedule is { Priority: not 0 } ? cells.Number(schedule.Priority) : "",
            inBrackets ? $"{edge.Target}({arguments})" : arguments != "" && dice.Chance(0.5) ? cells.Head(model.Events.Single(target => target.Name == edge.Target)) : edge.Target,
        ];
    }
}
