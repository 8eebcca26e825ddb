using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>Each case is the state change of an event of its own in one table, and leaves its answer in <c>x</c>.</summary>
public class CellLanguageTests
{
    private static readonly (string Change, double Expected)[] Cases =
    [
        ("x = 1 / 2", 0.5),
        ("x = 7 % 4 + -7 % 4 + 7.5 % 2", 1.5),
        ("x = 2 + 3 × 4 ÷ 8 − 1", 2.5),
        ("x = -2 ^ 2 + 2 ^ 3 ^ 2 + 2 ^ -1", 508.5),
        ("x = 10 - (4 - 3) - -1", 10),
        ("x = 100000 * 100000 * 100000 + 2147483647 + 1", 1e15 + 2147483648),
        ("x = (int) 2.7 + (int) -2.7 + (int)(7 / 2)", 3),
        ("x = (0.5 > 0.26) + (0.5 > 0.74) + (1 ≡ 1) + (1 ≠ 1) + (2 ≥ 2) + (3 ≤ 2) + (1 <> 2)", 4),
        ("x = (1 > 0 & 2 > 3) + 2 * (1 > 2 | 3) + 4 * !0 + 8 * (not 1 > 2 and 1 or 0)", 14),
        ("x = 0 && A[9] || 1 || A[9]", 1),
        ("x = n > 2 ? 0.5 : 7", 0.5),
        ("x = |2 - n| + abs(-2) + MOD{7; 4} + 7 mod 5", 8),
        ("x = min(4, n, 9) + MAX(1.5; 2) + Math.Min(1, 2)", 6),
        ("x = floor(2.5) + ceil(2.5) + round(2.5) + sqrt(16) + pow(2, 3) + log10(100) + ln(Math.Exp(0))", 22),
        ("x = y = z = n + 1; x += y; x *= z; x /= 2; x -= 1; x %= 8", 7),
        ("x = 5; x++; ++x; x--; x—; x–", 4),
        ("x = 5 – 1, x = x—1 // a comment; x = 0", 3),
        ("x = 1\nx += 2\n\nx *= 3;", 9),
        ("x = 0; If (n = 3) { x = 1 } Else { x = 2 }", 1),
        ("x = 0; if (n < 3) x = 1; else if (n < 4) x = 2; else x = 3; x += 10", 12),
        ("x = 0; If (n > 1) & (n > 5) x++; IF n > 1 THEN x += 2", 2),
        ("x = 0; For k = 1~n { For m = k to n x += m } For k = 2~1 { x = -1 }", 14),
        ("x = 0; y = 3; For y = 1~y { x += y }; x += 10 * y", 36),
        ("x = A[1] + A(2) + B[1; 0] + B(2, 1)", 3 + 10 + 21),
        ("k = 1; x = A[k + 1] + A[(k + 3) / 2] + A[A[k]] + A[2 * k]", 7),
        ("S[7] = 2; S[0] = 3; S[7]++; T[3, 2] = 4; x = S[7] + S[0] + T[3, 2]", 10),
        ("(1, 2) → L[1]; (3, 4) -> L[1]; L[1] → (y, z); x = 100 * |L[1]| + 10 * y + z", 112),
        ("New L[2]; (1, 2) → L[2]; x = (L[2] ≠ Φ) + (L[2] > 0); L[2] = Φ; x += 10 * L[2]", 2),
        ("n + 0.5 → F; n → F; F → y; F → x; x += y", 6.5),
        ("x = (∞ > 1e300) + True + FALSE + Idle + Busy + Done", 2),
        ("λ = 2; t₁ = 3; π = 4; t_a = 5; 速度 = 6; x = λ + t₁ + π + t_a + 速度", 20),
        ("class = 1; Beta = 2; Math = 3; Cells = 4; Run = 5; Sim = 6; Shop = 7; __engine = 8; x = class + Beta + Math + Cells + Run + Sim + Shop + __engine + floor(Beta(1, 1))", 36),
        ("x\u00A0=\u200B1 ＋ 2", 3),
        ("x = Uni(2, 2) + U(3,3) + Normal(4, 0) + Exp(0) + Discrete([7], [1]) + Discrete([0, 1]) + Bernoulli(1) + Exp(5, atLeast: 2, atMost: 2)", 20),
        ("x = DISC(0, 5, 1, 6) + CONT(1, 4, 1, 9) + TRIA(2, 2, 2, 7)", 12),
        ("ENT[1] = 5; y = PUT{FIF; 1}; ENT[1] = 6; PUT{FIF; 1}; ENT[1] = 7; PUT{LIF; 1}; GET{FST; 1}; x = ENT[1]; GET{LST; 1}; x = 10 * x + ENT[1] + 100 * (y + GET{FST; 2})", 176),
        ("RNK[3] = 1; For k = 1~4 { ENT[1] = k % 2; ENT[2] = k; PUT{DEC; 3} }; x = 0; For k = 1~4 { GET{FST; 3}; x = 10 * x + ENT[2] }", 1324),
        ("RNK[4] = 1; For k = 1~4 { ENT[1] = k % 2; ENT[2] = k; PUT{INC; 4} }; x = 0; For k = 1~4 { GET{FST; 4}; x = 10 * x + ENT[2] }", 2413),
        ("x = 0; For k = 1~4 { x = 10 * x + DISK{data/times.dat;0} }; x += DISK{\"data/times.dat\"; 2} / 10", 1231.2),
        ("x = " + string.Join(" + ", Enumerable.Repeat("n", 900)), 2700),
        ("x = " + new string('(', 200) + "n" + new string(')', 200), 3),
        ("x = " + string.Concat(Enumerable.Repeat("A[", 200)) + "1" + new string(']', 200), 1),
    ];

    private static readonly Lazy<RunResult> Result = new(() => TableModel.Run(
        new SourceFile("data/times.dat", "1 2\r\n// a comment\n3,\n"),
        new SourceFile("shop.sim.csv", string.Join('\n', [
            "Event,State Change,Destination",
            "Initialize,\"n = 3; F = Φ; For k = 1~2 { A[k] = k; B[k, k - 1] = 11 * k - 1; L[k] = ∅ }\",",
            .. Cases.Select((_, i) => $",,Case{i}"),
            .. Cases.Select((test, i) => $"Case{i},\"{test.Change.Replace("\"", "\"\"", StringComparison.Ordinal)}\n; answer[{i}] = x\","),
            $"Statistics,For k = 0~{Cases.Length - 1} Answer[k] = answer[k],",
        ]))));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_cell_computes(int number) => Assert.Equal((Cases[number].Change, Cases[number].Expected), (Cases[number].Change, Result.Value[$"Answer[{number}]"].Mean));

    [Theory]
    [InlineData("x = 1,5 + (0,25)", 1.75)]
    [InlineData("x = Uni(4,5; 4,5) + Uni(1,5,1,5) + Uni(2,5, 2,5) + sqrt(2 * 1,0 + 0,25)", 10)]
    [InlineData("x = max(0,1) + Uni(4,4) + min(1,2,3)", 6)]
    public void A_decimal_comma_is_read_where_it_has_one_reading(string change, double expected) =>
        Assert.Equal(expected, TableModel.Run(TableModel.Of("Initialize | | | | | ", $"Statistics | {change} | | | | "))["x"].Mean);

    [Fact]
    public void Each_family_of_distributions_has_its_own_order()
    {
        (string Call, double Mean)[] draws =
        [
            ("Weib(2, 6)", 5.317362), ("WEIB(6, 2)", 5.317362), ("Erlang(3, 0.5) ^ 2", 3), ("ERLA(0.5, 3) ^ 2", 3), ("Gamma(3, 0.5) ^ 2", 3), ("GAMM(0.5, 3) ^ 2", 3),
            ("Tria(1, 2, 6)", 3), ("LOGN(4, 1)", 4), ("NORM(2, 3) ^ 2", 13), ("BETA(1, 3)", 0.25), ("POIS(2.5)", 2.5), ("EXPO(2, 7)", 2), ("UNIF(1, 2)", 1.5),
            ("DISC(0.2, 10, 1, 20)", 18), ("CONT(0.5, 2, 1, 4)", 2.5), ("JOHN(0, 1, 4, 1)", 3), ("JOHN(-1, -1, 1, 0)", Math.Exp(0.5) * Math.Sinh(1)),
            ("6 + 2 * RND", 7), ("10 * ERL{1}", 10), ("GAM{0.5}", 0.5), ("NOR{1; 2}", 1), ("BET{3; 1}", 0.75), ("TRI{0.8}", 0.6),
        ];
        SourceFile table = TableModel.Of("Initialize | | | | | Draw", $"Draw | For k = 1~20000 {{ {string.Join("; ", draws.Select((draw, i) => $"X[{i}] = {draw.Call}"))} }} | | | | ");

        RunResult result = TableModel.Run(table with { Text = table.Text + "\n| Variable | Role |\n|-|-|\n| X | tally |\n" });

        Assert.All(draws.Index(), pair => Assert.Equal(pair.Item.Mean, result[$"X[{pair.Index}]"].Mean, 4 * result[$"X[{pair.Index}]"].StandardDeviation / Math.Sqrt(20000)));
    }
}
