using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Compiler.Readers.Tables;

/// <summary>The columns of a state table, of an interaction table and of a table of objects, each as its usual heading.</summary>
internal static class StateColumn
{
    public const string State = "State", Entry = "Entry Action", Exit = "Exit Action", Timer = "Timer", Input = "Input", InputAction = "Input Action";
    public const string Condition = "Condition", Action = "Transition Action", Next = "Next State";
    public const string From = "From", Message = "Message", To = "To", As = "As";
    public const string Object = "Object", Table = "Table", Parameters = "Parameters", First = "Initial State";
}

/// <summary>Knows the headers of the tables that make a state graph. That of a state table has one row or two.</summary>
internal static class StateHeadings
{
    private static readonly Regex NamedState = new(@"^\s*(?!(?:next|new|to|initial|first|start|current|present|from)\s)(\S.*?)\s+states?(?:\s+name)?\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Dictionary<TableKind, Dictionary<string, string>> Known = new()
    {
        [TableKind.States] = Spellings(
            (StateColumn.State, "states statename currentstate presentstate fromstate"),
            (StateColumn.Entry, "entry entryactions stateaction stateentryaction stateentry onentry"),
            (StateColumn.Exit, "exit exitactions stateexitaction stateexit onexit"),
            (StateColumn.Timer, "statetimer timeadvance"),
            (StateColumn.Input, "inputevent event inputmessage trigger"),
            (StateColumn.InputAction, "inputactions eventaction"),
            (StateColumn.Condition, "transitioncondition cond guard"),
            (StateColumn.Action, "transitionactions output outputaction"),
            (StateColumn.Next, "next newstate tostate targetstate destinationstate")),
        [TableKind.Interactions] = Spellings(
            (StateColumn.From, "sender source fromobject sourceobject"),
            (StateColumn.Message, "messages output outputmessage"),
            (StateColumn.To, "receiver receivers target destination toobject"),
            (StateColumn.As, "input inputmessage receivedas")),
        [TableKind.Objects] = Spellings(
            (StateColumn.Object, "objects objectname"),
            (StateColumn.Table, "statetable class type"),
            (StateColumn.Parameters, "parameter settings values initialvalues"),
            (StateColumn.First, "firststate startstate")),
    };

    /// <summary>The kind of table that a row starts, or null if it is none of the three.</summary>
    public static TableKind? KindOf(IReadOnlyList<string> row)
    {
        bool Has(TableKind kind, params string[] columns) => columns.All(column => row.Any(heading => ColumnOf(kind, heading) == column));
        int others = row.Count(heading => ColumnOf(TableKind.States, heading) is not (null or StateColumn.State or StateColumn.Next) || Headings.Plain(heading) is "transition" or "action");
        return Has(TableKind.States, StateColumn.State) && !row.Any(heading => Headings.ColumnOf(heading) == Column.Destination)
            && (Has(TableKind.States, StateColumn.Next) ? others > 0 : others > 1 && (Has(TableKind.States, StateColumn.Timer) || row.Any(heading => Headings.Plain(heading) == "input"))) ? TableKind.States
            : Has(TableKind.Interactions, StateColumn.From, StateColumn.Message, StateColumn.To) ? TableKind.Interactions
            : Has(TableKind.Objects, StateColumn.Object, StateColumn.Table) ? TableKind.Objects
            : null;
    }

    public static bool IsKnown(string heading) => Known.Values.Any(spellings => spellings.ContainsKey(Headings.Plain(heading)));

    /// <summary>Whether a row is the lower one of a state table's header.</summary>
    public static bool IsSecondRow(IEnumerable<Cell> row) => row.Where(cell => !cell.IsBlank).Select(cell => Headings.Plain(cell.Text)).Distinct().ToList() is var words
        && words.Count(word => word is "name" or "action" or "event" or "condition" or "timer") is >= 2 and var known && 2 * known >= words.Count;

    /// <summary><c>Buffer</c> for the heading <c>Buffer State</c>, and otherwise null.</summary>
    public static string? ObjectIn(string heading) => heading.Length < 200 && NamedState.Match(heading) is { Success: true } match ? match.Groups[1].Value : null;

    /// <summary>The columns that a kind of table can have.</summary>
    public static IEnumerable<string> ColumnsOf(TableKind kind) => Known[kind].Values.Distinct();

    /// <summary>Each column's meaning, or null, and the cell that names it.</summary>
    public static (string? Column, Cell Heading)[] Of(TableKind kind, IReadOnlyList<Cell> first, IReadOnlyList<Cell>? second)
    {
        var found = new (string? Column, Cell Heading)[first.Count];
        string above = "";
        for (int i = 0; i < first.Count; i++)
        {
            above = first[i].IsBlank ? above : ObjectIn(first[i].Text) is null ? first[i].Text : StateColumn.State;
            Cell own = second is null || second[i].IsBlank || Headings.IsComment(first[i].Text) ? first[i] : second[i];
            found[i] = ((!ReferenceEquals(own, first[i]) && Known[kind].TryGetValue(Headings.Plain(above + own.Text), out string? joined) ? joined : null)
                ?? ColumnOf(kind, own.Text) ?? (Headings.Plain(own.Text) == "name" ? ColumnOf(kind, above) : null), own);
        }

        // A heading that says only Action has its meaning from its place.
        int PositionOf(string column) => Array.FindIndex(found, heading => heading.Column == column);
        for (int i = found.Length - 1; i >= 0 && kind == TableKind.States; i--)
        {
            found[i].Column ??= Headings.Plain(found[i].Heading.Text) is not ("action" or "actions") ? null
                : i < Math.Max(PositionOf(StateColumn.Input), PositionOf(StateColumn.Timer)) ? StateColumn.Entry
                : i < Math.Max(PositionOf(StateColumn.Condition), PositionOf(StateColumn.Action)) ? StateColumn.InputAction
                : StateColumn.Action;
        }

        return found;
    }

    private static string? ColumnOf(TableKind kind, string heading) =>
        Known[kind].TryGetValue(Headings.Plain(heading), out string? column) ? column : kind == TableKind.States && ObjectIn(heading) is { } name && !Spelling.IsSlip(name.ToLowerInvariant(), "next") ? StateColumn.State : null;

    private static Dictionary<string, string> Spellings(params (string Column, string Others)[] columns) => columns
        .SelectMany(column => column.Others.Split(' ').Append(Headings.Plain(column.Column)), (column, spelling) => (column.Column, spelling)).ToDictionary(pair => pair.spelling, pair => pair.Column);
}
