using System.Globalization;
using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Nets.Tabular;

/// <summary>Reads and writes bags of places: <c>p2, p2, p3</c> or <c>2*p2, p3</c>. A name with other characters than a word's stands in quotes.</summary>
internal static class Bags
{
    private static readonly Regex Factor = new(@"^(?<count>[-0-9][-0-9.,]*)\s*[*×·⋅∗'`]\s*", RegexOptions.CultureInvariant);
    private static readonly Regex Unclear = new(@"^[0-9.,]+(\s|$)|\s[-–−]|[-–−](\s|$)|\s[x×][0-9]+$|\.$", RegexOptions.CultureInvariant);

    public static List<(NetArc Arc, Stretch At)> Read(Stretch cell) => [.. Items(Inside(cell), alsoAtPlus: true).Where(item => item.Text is not ("∅" or "Ø")).Select(item => (ArcIn(item), item))];

    public static string Write(IEnumerable<NetArc> arcs) => string.Join(", ", arcs.Select(arc => (arc.Weight == 1 ? "" : Literals.Of(arc.Weight) + "*") + Spell(arc.Place)));

    public static string Spell(string place) => NetNames.IsVariable(place) ? place : $"\"{place.Replace("\"", "\"\"")}\"";

    /// <summary>The text without the braces around it.</summary>
    public static Stretch Inside(Stretch text) => text.Text is ['{', .., '}'] && Marks(text, c => c == '}').FirstOrDefault() == text.Length - 1 ? text.Slice(1, text.Length - 2) : text;

    /// <summary>Cuts a list at the commas, semicolons and line ends that are outside brackets and quotes.</summary>
    public static IEnumerable<Stretch> Items(Stretch list, bool alsoAtPlus = false)
    {
        (int start, string text) = (0, list.Text);
        foreach (int end in Marks(list, c => c is ',' or ';' or '\n' or '，' or '；' or '、' || (alsoAtPlus && c == '+')).Append(list.Length))
        {
            // A decimal comma, as in "gap = 2,5" or the mistaken "1,5*p".
            if (end + 1 < text.Length && end > start && text[end] == ',' && char.IsDigit(text[end - 1]) && char.IsDigit(text[end + 1])
                && Regex.IsMatch(text[start..end], @"(^|[=~\s*/+-])[0-9]+$", RegexOptions.RightToLeft))
            {
                continue;
            }

            if (list.Slice(start, end - start) is { IsVoid: false } item)
            {
                yield return item;
            }

            start = end + 1;
        }
    }

    /// <summary>The positions of some characters, outside brackets and quotes.</summary>
    public static IEnumerable<int> Marks(Stretch list, Func<char, bool> isMark)
    {
        (string text, int depth, bool quoted) = (list.Text, 0, false);
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            quoted ^= IsQuote(c);
            if (!quoted && c == '/' && at + 1 < text.Length && text[at + 1] == '/')
            {
                throw list.Slice(at, 2).Error("A comment cannot stand in a list. Put it in a column headed 'Comment'.", Rules.InvalidNet);
            }

            depth += quoted ? 0 : c is '(' or '[' or '{' ? 1 : c is ')' or ']' or '}' ? -1 : 0;
            if (!quoted && depth == 0 && isMark(c))
            {
                yield return at;
            }
        }

        _ = depth == 0 && !quoted ? 0 : throw list.Error("A bracket or quote here has no partner. In a CSV file, a cell with a comma needs quotes around it.", Rules.InvalidNet);
    }

    public static NetArc ArcIn(Stretch item)
    {
        Match factor = Factor.Match(item.Text);
        long weight = !factor.Success ? 1
            : long.TryParse(factor.Groups["count"].Value, NumberStyles.None, CultureInfo.InvariantCulture, out long count) && count is > 0 and <= NetArc.Heaviest ? count
            : throw item.Slice(0, factor.Groups["count"].Length).Error("An arc's weight is a whole number from 1 to 10^15.", Rules.InvalidNet);
        return new NetArc(
            NameIn(item.Slice(factor.Length, item.Length - factor.Length)) ?? throw item.Error(
                $"{item.Quoted} is not a place. Write a bag as 'p2, p2, p3' or '2*p2, p3', and put double quotes around a name that starts with a digit or has other signs.", Rules.InvalidNet),
            weight);
    }

    /// <summary>Null if the text is not the name of one place.</summary>
    public static string? NameIn(Stretch text)
    {
        if (text.Text is [var first, _, .., var last] quoted && IsQuote(first) && IsQuote(last))
        {
            return quoted[1..^1].Replace("\"\"", "\"");
        }

        string name = Tidy(text);
        return name.Length > 0 && Lexer.IsNamePart(name, 0) && !char.IsDigit(name[0]) && !Unclear.IsMatch(name)
            && name.Select((c, i) => c is ' ' or '-' or '.' or '\'' or '’' or '[' or ']' or ',' || Lexer.IsNamePart(name, i)).All(fits => fits) ? name : null;
    }

    /// <summary>One spelling for a name, whatever its spaces and however its accents are encoded.</summary>
    public static string Tidy(Stretch name) => Lexer.Normalize(string.Join(" ", string.Concat(name.Text.Select(c => Lexer.IsSpace(c) ? ' ' : c)).Split([' '], StringSplitOptions.RemoveEmptyEntries)));

    public static bool IsQuote(char c) => c is '"' or '“' or '”' or '„';
}
