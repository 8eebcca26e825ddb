using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;

namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>How many values a list may have.</summary>
internal readonly record struct Arity(int Least, int Most)
{
    public static readonly Arity Open = new(1, int.MaxValue);

    public bool Allows(int count) => count >= Least && count <= Most;

    public override string ToString() => Least == Most ? $"{Least}" : Most == int.MaxValue ? $"{Least} or more" : $"{Least} or {Most}";
}

/// <summary>Decides, for one model, which commas between digits are decimal commas. It never guesses.</summary>
internal sealed class DecimalCommas
{
    private static readonly Regex Thousands = new("^[1-9][0-9]{0,2}[.,][0-9]{3}$");

    // Fine in a model with decimal points, but with a second reading in one that has decimal commas.
    private readonly List<Problem> doubts = [];
    private bool used;

    public IEnumerable<Problem> Unsettled => used ? doubts : [];

    /// <summary>Whether the token is a comma with whole numbers touching it on both sides.</summary>
    public static bool CouldBeDecimal(List<Token> tokens, int comma) =>
        comma > 0 && tokens[comma].Is(",") && tokens[comma - 1] is { Kind: TokenKind.Number } left && tokens[comma + 1] is { Kind: TokenKind.Number } right
        && left.At.End == tokens[comma].At.Start && right.At.Start == tokens[comma].At.End && left.Text.All(char.IsDigit) && !right.Text.Contains(".");

    /// <summary>Notes a number as it is written, with its point or comma.</summary>
    public void Note(string written, Stretch at)
    {
        used |= written.Contains(",");
        if (written.Length > 4 && Thousands.IsMatch(written))
        {
            CellException doubt = Ambiguous(at, written.Replace(',', '.').TrimEnd('0').TrimEnd('.'), written.Remove(written.Length - 4, 1));
            doubts.Add(written.Contains(",") ? throw doubt : doubt.Problem);
        }
    }

    /// <summary>Which of a list's commas are decimal ones.</summary>
    /// <param name="commas">The positions of the list's own commas.</param>
    /// <param name="arity">Null where no comma can be decimal, as among indices.</param>
    public List<int> InList(List<Token> tokens, List<int> commas, Arity? arity, Stretch list)
    {
        List<int> candidates = commas.FindAll(comma => CouldBeDecimal(tokens, comma));
        if (arity is not { } allowed || candidates.Count == 0)
        {
            return [];
        }

        // Two decimal commas cannot share a number. Where the first and the last choice agree, there is only one.
        bool asWritten = allowed.Allows(commas.Count + 1);
        int joins = asWritten ? 1 : commas.Count + 1 - allowed.Most;
        List<int> first = Choose(candidates, joins);
        List<int> last = Choose(Enumerable.Reverse(candidates), joins);
        if (joins <= 0 || first.Count < joins || !allowed.Allows(commas.Count + 1 - joins))
        {
            return [];
        }

        if (!asWritten && first.SequenceEqual(Enumerable.Reverse(last)))
        {
            return first;
        }

        // In max(0,5, x) the spaces alone suggest a decimal comma.
        bool isSpacedUnevenly = commas.Exists(comma => tokens[comma + 1].At.Start > tokens[comma].At.End);
        CellException doubt = Ambiguous(list, Spell(tokens, commas, first, list), Spell(tokens, commas, asWritten ? [] : last, list));
        doubts.Add(asWritten && allowed.Most == int.MaxValue && !isSpacedUnevenly ? doubt.Problem : throw doubt);
        return [];
    }

    private static List<int> Choose(IEnumerable<int> candidates, int count)
    {
        var chosen = new List<int>();
        foreach (int comma in candidates.Where(comma => chosen.Count < count && (chosen.Count == 0 || Math.Abs(comma - chosen[^1]) > 2)))
        {
            chosen.Add(comma);
        }

        return chosen;
    }

    private static string Spell(List<Token> tokens, List<int> commas, List<int> decimals, Stretch list)
    {
        Dictionary<int, string> marks = commas.ToDictionary(comma => tokens[comma].At.Start, _ => ", ");
        decimals.ForEach(comma => marks[tokens[comma].At.Start] = ".");
        return string.Concat(list.Text.Take(200).Select((c, i) => marks.TryGetValue(list.Start + i, out string? mark) ? mark : c.ToString())).Replace(",  ", ", ");
    }

    private static CellException Ambiguous(Stretch at, string one, string other) =>
        at.Error($"{at.Quoted} can mean {one} or {other}. Write the one that you mean.", Rules.AmbiguousNumber);
}
