using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Compiler.Readers.Tables;

internal enum ActivityColumn
{
    /// <summary>A comment, or anything else that is not read.</summary>
    Other,
    Numbering,
    Activity,
    BeginCondition,
    BeginAction,
    Time,
    EndName,
    Priority,
    Weight,
    Over,
    Arc,
    EndCondition,
    Arguments,
    EndAction,
    Influenced,
}

/// <summary>Knows the header of an activity table, which has one row or two.</summary>
internal static class ActivityHeadings
{
    private const string Begin = "atbegin|atbeginning|atstart|begin|start";
    private const string End = "atend|end";

    private static readonly Regex Phased = new($"^(?:(?<begin>{Begin})|(?<end>{End})|(?<bto>btoevent|bto))(?<rest>.*)$");

    // A condition or an action is of the beginning until its heading or its place says otherwise.
    private static readonly Dictionary<string, ActivityColumn> Known = new (ActivityColumn Column, string Spellings)[]
    {
        (ActivityColumn.Numbering, "no nr number activityno"),
        (ActivityColumn.Activity, "activity activityname activities"),
        (ActivityColumn.BeginCondition, "condition cond conditions"),
        (ActivityColumn.BeginAction, "action actions statechange stateupdate"),
        (ActivityColumn.Time, "time duration delay timedelay activitytime"),
        (ActivityColumn.EndName, "name event eventname"),
        (ActivityColumn.Priority, "priority"),
        (ActivityColumn.Weight, "weight"),
        (ActivityColumn.Over, "over range"),
        (ActivityColumn.Arc, "arc arcno arcnumber"),
        (ActivityColumn.Arguments, "parameter parameters param params parametervalue parametervalues argument arguments"),
        (ActivityColumn.Influenced, "influencedactivity influencedactivities influencedact influenced inflact inflacts inflactivity inflactivities"),
    }.SelectMany(column => column.Spellings.Split(' '), (column, spelling) => (column.Column, spelling)).ToDictionary(pair => pair.spelling, pair => pair.Column);

    private static readonly Dictionary<ActivityColumn, string> Hints = new()
    {
        [ActivityColumn.BeginCondition] = "cond|guard|when|takes|input",
        [ActivityColumn.Time] = "time|durat|delay",
        [ActivityColumn.Priority] = "prio",
        [ActivityColumn.Weight] = "weight|probab",
        [ActivityColumn.EndCondition] = "cond|guard",
        [ActivityColumn.Arguments] = "param|argum|attrib",
        [ActivityColumn.Influenced] = "infl|next|dest|candid",
    };

    private enum Phase
    {
        None,
        Begin,
        Bto,
        End,
    }

    public static bool IsKnown(string heading) => Read(heading) != (Phase.None, ActivityColumn.Other);

    /// <summary>Whether a row starts an activity table. A list of activities and their times is only data.</summary>
    public static bool IsHeader(IEnumerable<string> row)
    {
        List<(Phase Phase, ActivityColumn Column)> found = [.. row.Where(heading => Headings.Plain(heading) is not ("start" or "begin" or "end")).Select(Read)];
        bool Has(Phase phase) => found.Exists(heading => heading.Phase == phase);
        return (Has(Phase.Begin) && Has(Phase.End)) || (found.Exists(heading => heading.Column == ActivityColumn.Activity)
            && found.Exists(heading => heading.Phase != Phase.None || heading.Column is ActivityColumn.BeginCondition or ActivityColumn.Influenced));
    }

    /// <summary>Whether a row is the lower one of a header: a heading above spans columns, and most of this is headings.</summary>
    public static bool IsSecondRow(IReadOnlyList<Cell> first, IReadOnlyList<Cell> row) =>
        first.Any(cell => IsSpanning(cell.Text)) && row.Count(cell => IsKnown(cell.Text)) is >= 2 and var known && 2 * known > row.Count(cell => !cell.IsBlank);

    /// <summary>Whether a heading names only the part of the table, as <c>At-begin</c> does.</summary>
    public static bool IsSpanning(string heading) => Read(heading) is (not Phase.None, ActivityColumn.Other);

    /// <summary>Each column's meaning, and the cell that names it.</summary>
    public static (ActivityColumn Column, Cell Heading)[] Of(IReadOnlyList<Cell> first, IReadOnlyList<Cell>? second)
    {
        var found = new (Phase Phase, ActivityColumn Column, Cell Heading)[first.Count];
        Cell above = first[0];
        for (int i = 0; i < first.Count; i++)
        {
            above = first[i].IsBlank ? above : first[i];
            Cell own = second is not null && !second[i].IsBlank && (!Headings.IsComment(first[i].Text) || IsSpanning(first[i].Text)) ? second[i] : first[i];
            (Phase phase, ActivityColumn column) = Read(above.Text + own.Text) is { Column: not ActivityColumn.Other } joined && !own.IsBlank ? joined : Read(own.Text);
            (phase, column) = column == ActivityColumn.Other && !IsSpanning(first[i].Text) ? Read(first[i].Text) : (phase, column);
            found[i] = (phase, (phase, column) == (Phase.Bto, ActivityColumn.Other) ? ActivityColumn.EndName : column, own);
        }

        int middle = Array.FindIndex(found, heading => heading.Column is ActivityColumn.Time or ActivityColumn.EndName or >= ActivityColumn.Arc);
        bool IsLate(int i) => found[i].Phase == Phase.End || (found[i].Phase != Phase.Begin
            && (found.Count(other => other.Column == found[i].Column) > 1
                ? found.Where((other, j) => other.Column == found[i].Column && (other.Phase == Phase.Begin || (j < i && other.Phase != Phase.End))).Any()
                : middle >= 0 && i > middle));
        return [.. found.Select((heading, i) => (heading.Column switch
        {
            ActivityColumn.BeginCondition when IsLate(i) => ActivityColumn.EndCondition,
            ActivityColumn.BeginAction when IsLate(i) => ActivityColumn.EndAction,
            ActivityColumn.Numbering when heading.Phase == Phase.End => ActivityColumn.Arc,
            var column => column,
        }, heading.Heading))];
    }

    /// <summary>Whether an unknown heading was probably meant for a column, so that ignoring it would change the model.</summary>
    public static bool Resembles(string heading, ActivityColumn column)
    {
        string plain = Headings.Plain(heading);
        Match phased = Phased.Match(plain);
        ActivityColumn kind = column switch { ActivityColumn.EndCondition => ActivityColumn.BeginCondition, ActivityColumn.EndAction => ActivityColumn.BeginAction, _ => column };
        return Spelling.IsSlip(plain, Headings.Plain(NameOf(column)))
            || (Hints.TryGetValue(column, out string? hints) && Regex.IsMatch(plain, hints))
            || (kind == ActivityColumn.BeginAction && Regex.IsMatch(plain, "action|change"))
            || Known.Any(known => known.Value == kind && known.Key.Length > 3 && Spelling.IsSlip(phased.Success ? phased.Groups["rest"].Value : plain, known.Key));
    }

    public static string NameOf(ActivityColumn column) => column switch
    {
        ActivityColumn.Numbering => "No",
        ActivityColumn.BeginCondition => "At-begin Condition",
        ActivityColumn.BeginAction => "At-begin Action",
        ActivityColumn.Time => "BTO Time",
        ActivityColumn.EndName => "BTO Name",
        ActivityColumn.EndCondition => "At-end Condition",
        ActivityColumn.Arguments => "Parameter",
        ActivityColumn.EndAction => "At-end Action",
        ActivityColumn.Influenced => "Influenced Activity",
        _ => column.ToString(),
    };

    private static (Phase Phase, ActivityColumn Column) Read(string heading)
    {
        string plain = Headings.Plain(heading);
        if (Known.TryGetValue(plain, out ActivityColumn column) || Phased.Match(plain) is not { Success: true } match)
        {
            return (Phase.None, column);
        }

        Phase phase = match.Groups["begin"].Success ? Phase.Begin : match.Groups["end"].Success ? Phase.End : Phase.Bto;
        bool isKnown = Known.TryGetValue(match.Groups["rest"].Value, out column) && column != ActivityColumn.Activity && (column != ActivityColumn.Time || phase == Phase.Bto);
        return isKnown ? (phase, column) : (match.Groups["rest"].Length == 0 ? phase : Phase.None, ActivityColumn.Other);
    }
}
