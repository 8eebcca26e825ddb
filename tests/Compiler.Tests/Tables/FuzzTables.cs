using Compiled.Simulation.Tests.Harness;
using Compiled.Simulation.Tests.RandomModels;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>Three ways to make the table file of a seed.</summary>
internal static class FuzzTables
{
    private static readonly string[] Tokens =
    [
        .. "( ) ( ) [ ] { } , , ; : ? | || & ! = = == < > ≤ + - – ++ -- += * / % ^ ~ .. . -> → // \" “ ' # $ \\ 0 1 2 1,5 1.500 .5 1e 1e999 99999999999 0/0 ∞ ∅ Φ".Split(' '),
        .. "If Else Then For to New Read While Assign and or not mod (int) Math Math.PI Until Warmup Scan CLK clk RND Stop Exp EXPO Uni DISC Discrete atLeast min".Split(' '),
        .. "PUT GET TAV AVE DISK DISK{ ENT RNK FIF Q Q q n k j L L[1] M M[k] t rate gap ta Load Load(k) cancel tally queue integer Data: Event Variable".Split(' '),
        "\n", "\t", "\r", "\0", "\u00A0", "\u200B", "\u202E", "\u2028", "\u0085", "\uD835", "\uDC65", "😀",
    ];

    private static readonly string[][][] Good =
    [
        Grid(
            "Event!State Change!Condition!Action!Delay!Parameter!Priority!Destination",
            "Initialize(n = 2)!Until = 9; Q = 0; ts ~ Uni(4, 6); For k = 1~n { M[k] = 1; L[k] = Φ }; Read {t[j, k]}!!!!!!Arrive",
            "Arrive!Q = Q + PUT{FIF; 1}; j = (RND > 0.5)!True!!ta = Exp(gap / rate[j])!!!Arrive",
            "!!M[1] > 0 & Q ≠ 3!schedule!0!1!-1!Load(k)",
            "Load(k)!M[k]--; (j, CLK) → L[k]; If (k < n) Q-- Else { W = t[j, k] }!!!ts!!!Unload(k, CLK)",
            "Unload(k, a)!L[k] → (j, a); M[k]++!|L[k]| > 0\nk < n!cancel\n-!!k\nk + 1!!Load\nLoad",
            "Statistics!Mean = TAV{Q}!!!!!!"),
        Grid("Variable!Type!Initial!Role", "W!real!!tally", "Z[1~2]!integer!3!result"),
        Grid("Data: t!!", "t!1!2", "0!4!5", "1!6!Done"),
        Grid("Data:!", "j!rate", "0!50%", "1!2"),
        Grid("Data:!", "Name!Value", "gap!5"),
    ];

    public static SourceFile Original(char format) => TableText.Write("fuzz", format, Good);

    /// <summary>A good table with random tokens in one cell.</summary>
    public static SourceFile Soup(int seed) => Changed(seed, 1, (dice, _) => string.Join(dice.Pick("", " ", " "), dice.Several(1, dice.Pick(3, 12), () => Token(dice))));

    /// <summary>A good table with small slips in its cells, or in the text of its file.</summary>
    public static SourceFile Mutant(int seed)
    {
        var dice = new Dice(~seed);
        SourceFile table = Changed(seed, dice.Between(0, 2), Slip);
        return dice.Chance(0.5) ? table with { Text = Slip(dice, table.Text) } : table;
    }

    public static SourceFile WellFormed(int seed)
    {
        var dice = new Dice(seed);
        return TableText.Write($"fuzz{seed}", dice.Pick(TableText.Formats), new FuzzCells(dice).Tables());
    }

    private static string[][] Grid(params string[] rows) => [.. rows.Select(row => row.Split('!'))];

    private static string Token(Dice dice) => dice.Pick(dice.Chance(0.9) ? Tokens : FuzzCells.Names);

    private static SourceFile Changed(int seed, int cells, Func<Dice, string, string> change)
    {
        var dice = new Dice(seed);
        string[][][] tables = [.. Good.Select(table => table.Select(row => row.ToArray()).ToArray())];
        foreach (string[] row in dice.Several(cells, cells, () => dice.Pick(dice.Chance(0.6) ? tables[0] : dice.Pick(tables))))
        {
            int column = dice.Chance(0.3) ? 1 : dice.Between(0, row.Length - 1);
            row[column] = change(dice, row[column]);
        }

        return TableText.Write($"fuzz{seed}", dice.Pick(TableText.Formats), tables);
    }

    private static string Slip(Dice dice, string text)
    {
        int start = dice.Between(0, text.Length);
        int end = Math.Min(text.Length, start + dice.Pick(0, 1, 1, 3, 20));
        return text[..start] + dice.Pick("", Token(dice), Token(dice), text[start..end] + text[start..end], text[start..end].ToUpperInvariant()) + text[end..];
    }
}
