using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Parses every cell of one state table, and connects its transitions.</summary>
internal sealed class StateParser
{
    private static readonly Regex Delta = new(@"^(?:[Δ∆△δ]|[Dd]elta|DELTA)\s*[(（](.*)[)）]$", RegexOptions.Singleline);
    private static readonly Regex BareName = new(@"(?<![\w\[-])\w+(?![\w!?])");
    private static readonly string[] CodeColumns = [StateColumn.Entry, StateColumn.Exit, StateColumn.Timer, StateColumn.Input, StateColumn.InputAction, StateColumn.Condition, StateColumn.Action];

    private readonly StateGrid grid;
    private readonly ParseContext context;
    private readonly TableProblems problems;
    private readonly List<StateCells> rows;
    private readonly string[] stateNames;
    private int routines;

    public StateParser(Table table, ParseContext context, TableProblems problems)
    {
        grid = new StateGrid(table, StateColumn.State, StateColumn.Next);
        HashSet<string> words = [.. grid.Rows.SelectMany(row => CodeColumns.Where(column => column != StateColumn.Input || grid.Of(row, column).Text.Contains("(")), grid.Of).Concat(grid.Footer)
            .SelectMany(cell => BareName.Matches(cell.Text).Cast<Match>()).Select(word => Lexer.Normalize(word.Value))];
        (this.context, this.problems) = (context with { IsStateVariable = words.Contains }, problems);
        rows = new StateRows(grid, problems).Read();
        stateNames = [.. rows.Select(state => state.Name)];
    }

    /// <summary>It counts only if the problems have no error.</summary>
    public StateTable Parse(string name, Stretch at, List<Declaration> declarations)
    {
        var footer = new StateFooter(context, problems);
        grid.Footer.ForEach(footer.Read);
        List<TableState> states = rows.Count > 0 ? rows.ConvertAll(ParseState) : throw at.Error("This table has no states.", Rules.InvalidStateTable);
        IEnumerable<Statement> statements = states.SelectMany(state => state.Routines).SelectMany(routine => routine.Body)
            .Concat(footer.Procedures.Values.SelectMany(procedure => procedure.Body)).Concat(footer.Variables).Concat(footer.Parameters);
        foreach (Send late in Statement.Flatten(footer.Statistics).OfType<Send>())
        {
            problems.Add(Rules.InvalidCell, late.At, "The statistics are computed after the last event, so they cannot send a message.");
        }

        return new StateTable(
            name, at, states, footer, declarations,
            Ports(states.SelectMany(state => state.Triggers).Select(trigger => trigger.Input).OfType<Message>(), mayOmit: true),
            Ports(Statement.Flatten(statements).OfType<Send>().Select(send => send.Message), mayOmit: false));
    }

    private List<Message> Ports(IEnumerable<Message> mentions, bool mayOmit) => [.. mentions.GroupBy(message => message.Name).Select(same =>
    {
        Message full = same.OrderByDescending(message => message.Values.Count).First();
        foreach (Message other in same.Where(other => other.Values.Count != full.Values.Count && !(mayOmit && other.Values.Count == 0)))
        {
            problems.Add(Rules.UnknownMessage, other.At, $"'{other.Name}' has another number of values in cell {full.At.Place.Cell}: {full.At.Quoted}.");
        }

        return full;
    })];

    private TableState ParseState(StateCells state)
    {
        Expr? timer = null;
        problems.Try(() => timer = CellParser.Of(Delta.Match(state.Timer.Text) is { Success: true } delta ? state.Timer.Slice(delta.Groups[1].Index, delta.Groups[1].Length) : state.Timer, context)?.Value());
        TriggerCells? timeout = state.Triggers.Find(trigger => trigger.IsTimeout);
        if (timeout is not null && timer is null && (state.Timer.IsVoid || !problems.HasErrors))
        {
            problems.Add(Rules.TimerWithoutTimeout, timeout.Input.IsVoid ? timeout.Branches[0].Next : timeout.Input,
                $"'{state.Name}' has no timer, so this row can never fire. Give the state a timer, as in 'Δ(5)', or the row an input.");
        }
        else if (timeout is null && timer is not (null or Mention { Name: "∞" or "Infinity" }) && !problems.HasErrors)
        {
            problems.Add(Rules.TimerWithoutTimeout, state.Timer, $"'{state.Name}' has no Timeout row, so nothing would happen when this timer expires. Add one, or remove the timer.");
        }

        List<TableTrigger> triggers = state.Triggers.ConvertAll(ParseTrigger);
        foreach (TableTrigger twin in triggers.Where(trigger => trigger.Input is not null).GroupBy(trigger => trigger.Input!.Name).SelectMany(same => same.Skip(1)))
        {
            problems.Add(Rules.InvalidStateTable, twin.At, $"'{state.Name}' already receives '{twin.Input!.Name}', with other names for its values. Leave this cell empty to add a branch.");
        }

        return new TableState(state.Name, state.At, Routine(state.Entry, state.At, [], state.Timer, delay: timeout is null ? null : timer), Routine(state.Exit, state.At, [], state.At), triggers);
    }

    private TableTrigger ParseTrigger(TriggerCells trigger)
    {
        Stretch at = trigger.Input.IsVoid ? trigger.Branches[0].Next : trigger.Input;
        Message? input = null;
        problems.Try(() => input = trigger.IsTimeout ? null : new CellParser(trigger.Input, context).Input());
        List<Statement> stores = [.. input?.Values.Select((variable, i) => new Assignment(variable.At, [variable], "=", new MessageValue(variable.At, i))) ?? []];
        return new TableTrigger(at, input, Routine(trigger.Action, at, stores, at), trigger.Branches.ConvertAll(ParseBranch));
    }

    private TableBranch ParseBranch(BranchCells branch)
    {
        (Expr? condition, string next, Stretch test) = (null, "", branch.Condition);
        problems.Try(() => condition = test.Word is "else" or "otherwise" ? null : CellParser.Of(test.Text is ['~' or '∼', ..] ? test.Slice(1, test.Length - 1) : test, context)?.Condition());
        problems.Try(() => next = StateNames.Find(Message.NameOf(branch.Next), branch.Next, stateNames, "There is no state", Rules.UnknownState, problems));
        return new TableBranch(next, branch.Next, Routine(branch.Action, branch.Next, [], test, condition));
    }

    // Its name is only a key, and has a space so that it is none of the user's.
    private TableRoutine Routine(Stretch cell, Stretch owner, List<Statement> body, Stretch edgeAt, Expr? condition = null, Expr? delay = null)
    {
        problems.Try(() => body.AddRange(CellParser.Of(cell, context)?.Statements() ?? []));
        string key = " " + Literals.Of(routines++);
        return new TableRoutine(new EventName(key, owner, owner with { Length = 0 }), RoutineRole.Event, cell.IsVoid ? owner : cell, [], body,
            (condition ?? delay) is null ? [] : [new TableEdge(EdgeAction.Schedule, key, condition, delay, [], 0, new EdgeCells(edgeAt, edgeAt, edgeAt, edgeAt, edgeAt, edgeAt))]);
    }
}
