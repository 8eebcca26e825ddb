using System.Text.RegularExpressions;

namespace Compiled.Simulation.Compiler.Readers.Tables;

internal enum Column
{
    /// <summary>A comment, or anything else that is not read.</summary>
    Other,
    Numbering,
    Event,
    Change,
    Condition,
    Action,
    Delay,
    Arguments,
    Priority,
    Destination,
    Variable,
    Type,
    Initial,
    Label,
    Role,
}

/// <summary>Knows the headings of each column, in any letter case and spacing.</summary>
internal static class Headings
{
    private const int LongestHeading = 60;

    private static readonly Dictionary<string, Column> Known = new (Column Column, string Spellings)[]
    {
        (Column.Numbering, "no nr number edge edgeno edgenumber"),
        (Column.Event, "event eventname originatingevent originevent sourceevent"),
        (Column.Change, "statechange statechanges change changes"),
        (Column.Condition, "condition cond conditions edgecondition"),
        (Column.Action, "action edgeaction"),
        (Column.Delay, "delay timedelay delaytime"),
        (Column.Arguments, "parameter parameters param params parametervalue parametervalues attribute attributes argument arguments"),
        (Column.Priority, "priority"),
        (Column.Destination, "destination destinationevent nextevent targetevent"),
        (Column.Variable, "variable variables variablename statevariable"),
        (Column.Type, "type"),
        (Column.Initial, "initial initialvalue initialvalues value"),
        (Column.Label, "reportedas"),
        (Column.Role, "role"),
    }.SelectMany(column => column.Spellings.Split(' '), (column, spelling) => (column.Column, spelling)).ToDictionary(pair => pair.spelling, pair => pair.Column);

    private static readonly Dictionary<Column, string[]> Hints = new()
    {
        [Column.Change] = ["change", "state"],
        [Column.Condition] = ["cond", "guard", "when"],
        [Column.Action] = ["cancel"],
        [Column.Delay] = ["delay", "duration", "after", "time"],
        [Column.Arguments] = ["param", "argum", "attrib"],
        [Column.Priority] = ["prio"],
        [Column.Destination] = ["dest", "next", "target"],
    };

    public static bool IsKnown(string heading) => ColumnOf(heading) != Column.Other || ActivityHeadings.IsKnown(heading) || StateHeadings.IsKnown(heading);

    public static Column ColumnOf(string heading) => Known.TryGetValue(Plain(heading), out Column column) ? column : Column.Other;

    /// <summary>Whether an unknown heading was probably meant for a column, so that ignoring it would change the model.</summary>
    public static bool Resembles(string heading, Column column) => Plain(heading) is { Length: > 3 } plain
        && (Known.Any(known => known.Value == column && known.Key.Length > 3 && Spelling.IsSlip(plain, known.Key))
            || (Hints.TryGetValue(column, out string[]? hints) && !IsComment(heading)
                && (hints.Any(hint => plain.StartsWith(hint, StringComparison.Ordinal)) || plain.EndsWith(Plain(NameOf(column)), StringComparison.Ordinal))));

    public static bool IsComment(string heading) => Regex.IsMatch(Plain(heading), "comment|note|remark|descr|unit");

    public static string NameOf(Column column) => column switch
    {
        Column.Change => "State Change",
        Column.Arguments => "Parameter",
        Column.Label => "Reported As",
        _ => column.ToString(),
    };

    // A unit in brackets, as in "Delay (min)", is no part of the name. Turkish capitals count as the plain letters.
    public static string Plain(string heading) => heading.Length > LongestHeading ? ""
        : string.Concat(heading.TakeWhile(c => c is not ('(' or '[')).Where(char.IsLetterOrDigit).Select(c => c is 'İ' or 'ı' ? 'i' : char.ToLowerInvariant(c)));
}
