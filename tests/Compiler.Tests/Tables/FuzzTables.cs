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
        .. "for all Initial Marking Variables Enabled Activities Statistics Serve Serve(k) Pick-LU B(k) m_k 1~n — At-end Activity Time ThreePhase All".Split(' '),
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

    private static readonly string[][][] Listed =
    [
        Grid(
            "No!Activity!At-begin!!BTO-event!!At-end!!!!",
            "!!Condition!Action!Time!Name!Arc!Condition!Parameter!Action!Influenced Activity",
            "1!Pick-LU!(C > 0)!C--; u = RND!ta = Exp(5)!Picked(u)!1!True!—!C++;!Pick-LU, Tick",
            "!!!!!!2!u < 0.5!1!B(k)++; CLK → L!Serve(k)",
            "2!Serve(k)!(B(k) > 0) & (M(k) > 0)!B(k)--; M(k)--;!t(k)!Served!1\n2!True\nk < n!k\nk + 1!M(k)++\nB(k)++; cancel;!Serve(k)\nServe",
            "Initialize!!Initial Marking = {C = 1, B(k) = 0, N(k, 1, 2) = ∞ for k = 1~n, M(k) = m_k for all k}; Variables = {n = 2, Z[3], L = Φ, Until = 9}; Enabled Activities = {Pick-LU, Serve(k) for k = 1 - n}!!!!!!!!",
            "Statistics!!Mean = TAV{C}!!!!!!!!"),
        Grid("Event!State Change!Condition!Action!Destination", "Tick!Z[1]++!C ≡ 0!cancel!Pick-LU", "!!!!Serve(1)"),
        Grid("Data:!!", "k!t!m", "1!4!1", "2!5!2"),
    ];

    private static readonly string[][][] Scanned =
    [
        Grid(
            "Activity!At-begin Condition!At-begin Action!BTO Time!Over!Priority!Weight!Parameter!At-end Action",
            "Fast!C > 0!C--!1!!1!2!!C++; Q(1, 1)++",
            "Slow!C > 0!C--!2!!1!w!1, 2!C++; Q(j, p)++",
            "Serve(j, p)!Q(j, p) > 0 & (p ≡ 1 || M(p - 1) > 0)!Q(j, p)--!t(j, p)!j = 1~1!!!j, p + 1!If (p < 3) Q(j, p)++",
            "Initial State!C = M(1) = 1, w = 3, Q(j, p) = 0 for all j, p; Scan = ThreePhase!!!!!!!",
            "Invariant!C ≤ 1!!!!!!!"),
        Grid("Data: t!!", "t!1!2", "1!4!5"),
    ];

    public static IEnumerable<SourceFile> Originals(char format) => new[] { Good, Listed, Scanned }.Select(tables => TableText.Write("fuzz", format, tables));

    /// <summary>A good table with random tokens in one cell.</summary>
    public static SourceFile Soup(int seed) => Changed(Good, seed, 1, Soup);

    public static SourceFile ActivitySoup(int seed) => Changed(seed % 2 == 0 ? Listed : Scanned, seed, 1, Soup);

    /// <summary>A good table with small slips in its cells, or in the text of its file.</summary>
    public static SourceFile Mutant(int seed) => Mutant(Good, seed);

    public static SourceFile ActivityMutant(int seed) => Mutant(seed % 2 == 0 ? Listed : Scanned, seed);

    public static SourceFile WellFormed(int seed)
    {
        var dice = new Dice(seed);
        return TableText.Write($"fuzz{seed}", dice.Pick(TableText.Formats), new FuzzCells(dice).Tables());
    }

    private static string[][] Grid(params string[] rows) => [.. rows.Select(row => row.Split('!'))];

    private static string Token(Dice dice) => dice.Pick(dice.Chance(0.9) ? Tokens : FuzzCells.Names);

    private static string Soup(Dice dice, string cell) => string.Join(dice.Pick("", " ", " "), dice.Several(1, dice.Pick(3, 12), () => Token(dice)));

    private static SourceFile Mutant(string[][][] good, int seed)
    {
        var dice = new Dice(~seed);
        SourceFile table = Changed(good, seed, dice.Between(0, 2), Slip);
        return dice.Chance(0.5) ? table with { Text = Slip(dice, table.Text) } : table;
    }

    private static SourceFile Changed(string[][][] good, int seed, int cells, Func<Dice, string, string> change)
    {
        var dice = new Dice(seed);
        string[][][] tables = [.. good.Select(table => table.Select(row => row.ToArray()).ToArray())];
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
