using System.Globalization;
using System.Text.RegularExpressions;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation.Tool.Fitting;

internal enum CellKind
{
    Blank,

    /// <summary>A mark for a value that is not there, such as NA.</summary>
    Missing,
    Text,

    /// <summary>A number, with or without a unit.</summary>
    Number,

    /// <summary>A duration or a time of day, with colons.</summary>
    Clock,
    Date,
}

/// <summary>Tells what a cell holds from its look.</summary>
internal static partial class CellKinds
{
    public static bool IsValue(string cell) => Of(cell) >= CellKind.Number;

    public static CellKind Of(string cell) =>
        cell.Length == 0 ? CellKind.Blank
        : double.TryParse(cell, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? CellKind.Number
        : !cell.Any(char.IsAsciiDigit) || cell[0] == '#' ? (TextGrid.IsNothing(cell) || Missing().IsMatch(cell) ? CellKind.Missing : CellKind.Text)
        : Clock().IsMatch(cell) ? CellKind.Clock
        : DateSpellings.Looks(cell) ? CellKind.Date
        : NumberStyle.LooksLikeNumber(cell) || Durations.Spelled(cell, _ => 1) is not null || Labelled(cell) is not null ? CellKind.Number
        : CellKind.Text;

    /// <summary>A number with a currency before it or a short unit after it.</summary>
    public static (string Number, string Label)? Labelled(string cell) =>
        WithLabel().Match(cell) is { Success: true } match && NumberStyle.LooksLikeNumber(match.Groups["number"].Value) ? (match.Groups["number"].Value, match.Groups["label"].Value) : null;

    [GeneratedRegex(@"^(n\.?/?a\.?|[-+]?(nan|inf|infinity|\u221E)|null|none|nil|missing|[-.?]+|#[A-Z/0_]+[!?]?)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Missing();

    [GeneratedRegex(@"^-?[0-9]+:[0-9]{1,2}(:[0-9]{1,2})?([.,][0-9]+)?(\s?[AaPp]\.?[Mm]\.?)?$")]
    private static partial Regex Clock();

    [GeneratedRegex(@"^((?<label>\p{Sc})\s?(?<number>-?[0-9][0-9., ]*)|(?<number>-?[0-9]([0-9., ]*[0-9])?)\s?(?<label>[%\p{Sc}]|[\p{L}\u00B0/]{1,5}))$")]
    private static partial Regex WithLabel();
}
