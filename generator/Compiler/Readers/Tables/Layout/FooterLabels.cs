using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

internal enum FooterKind
{
    None,

    /// <summary>A bare list, or parts with headings.</summary>
    Initialize,

    /// <summary>The marking, or variables.</summary>
    Values,
    Enabled,
    Statistics,
    Invariant,
}

/// <summary>Knows the words that label the rows under an activity table, and the parts of its Initialize row.</summary>
internal static class FooterLabels
{
    private static readonly Regex Label = new(@"^[\p{L}\s]{1,40}(?=[:=：{(]|$)");
    private static readonly Regex Assignment = new(@"^\w+\s*([(\[][^=]*[)\]])?\s*[-+]?=");

    /// <param name="word">In lower case, without spaces.</param>
    public static FooterKind KindOf(string word) => word switch
    {
        "initialize" or "initialise" or "init" or "initialization" or "initialisation" or "initialstate" or "initialstates" => FooterKind.Initialize,
        "initialmarking" or "initialmarkings" or "marking" or "variables" or "variable" or "statevariables" or "parameters" or "constants"
            or "statisticsvariables" or "statisticsvariable" or "statisticvariables" or "statisticalvariables" => FooterKind.Values,
        "enabledactivities" or "enabledactivity" or "enabled" => FooterKind.Enabled,
        "statistics" => FooterKind.Statistics,
        "invariant" or "invariants" => FooterKind.Invariant,
        _ => FooterKind.None,
    };

    /// <summary>The label with which a cell starts. Marking, by itself, is a name for an activity.</summary>
    public static (FooterKind Kind, Stretch At) Of(Stretch cell) =>
        Label.Match(cell.Text) is { Success: true } match && cell.Slice(0, match.Length) is var at && at.Word is not ("marking" or "enabled" or "variable")
            ? (KindOf(at.Word), at)
            : (FooterKind.None, cell);

    /// <summary>Whether a cell that stands where names do is part of a footer instead.</summary>
    public static bool IsFooter(Stretch cell) => Of(cell).Kind != FooterKind.None || Assignment.IsMatch(cell.Text);
}
