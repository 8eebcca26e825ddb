using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes values and names as C#, the same in every culture.</summary>
internal static class Literals
{
    public static string Of(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Of(ulong value) => "0x" + value.ToString("X16", CultureInfo.InvariantCulture);

    public static string Of(double value) => value switch
    {
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        _ => Shortest(value) + "d",
    };

    /// <summary>The shortest text that reads back as the value. The "R" format is not reliable in every host of the compiler.</summary>
    public static string Shortest(double value) =>
        value.ToString("G15", CultureInfo.InvariantCulture) is var text && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double back) && back == value
            ? text
            : value.ToString("G17", CultureInfo.InvariantCulture);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>Text that cannot end the one-line comment that it stands in.</summary>
    public static string Comment(string text) => string.Concat(text.Select(c => char.IsControl(c) || SyntaxFacts.IsNewLine(c) ? ' ' : c));
}
