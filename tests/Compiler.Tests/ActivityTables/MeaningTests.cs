using Compiled.Simulation.Tests.Harness;
using static Compiled.Simulation.Tests.ActivityTables.RuledTable;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>What the parts of an activity table mean, beyond the textbook's systems.</summary>
public class MeaningTests
{
    private const string Idle = "Rest | 0 | | 1\n";

    [Theory]
    [InlineData("A(k) = k for k = 1~3", "1 2 3")]
    [InlineData("A(k) = k for k = 1 to n; Variables = {n = 2}", "1 2")]
    [InlineData("A(k) = k for k = 1 - n + 1, n = 2", "1 2 3")]
    [InlineData("A[k] = 2, B[k] = 3 for k = 1–2", "2 2")]
    [InlineData("Initial Marking = {A(s) = m_s for all s}; Variables = {m(1) = 4, m(2) = 5}", "4 5")]
    [InlineData("A(s) = m_s for all s, B(s) = 0 for s = 1~2, m_s = 7", "7 7")]
    [InlineData("Initial Marking: A(2) = 6, Variables: A[3]", "0 0 6")]
    [InlineData("A[3] = {4, 5, 6}", "4 5 6")]
    [InlineData("A(j, p, m) = 100 * j + 10 * p + m for j = 1~2, p = 3~3 for m = 4~5", "134 135 234 235")]
    [InlineData("t(1, 1) = 3, t(1, 2) = 4, t(2, 1) = 5, A(j, p) = t(j, p) for all j and p", "3 4 5")]
    [InlineData("A(1) = ∞, A(2) = 8", "∞ 8")]
    public void A_footer_sets_these_elements(string footer, string values)
    {
        RunResult result = Run($"{Header}| {Idle}| Initialize | {footer} |\n\n| Variable | Role |\n|-|-|\n| A | result |\n");

        Assert.Equal(values, string.Join(' ', result.Statistics.Where(statistic => statistic.Name.StartsWith("A[", StringComparison.Ordinal)).Select(statistic => double.IsInfinity(statistic.Mean) ? "∞" : $"{statistic.Mean}")));
    }

    [Theory]
    [InlineData("Go(k)", "A(k) > 0 & B(k + 1) > 0", "A(k) = B(k) = 1 for k = 1~n", "1 2")]
    [InlineData("Go(k)", "A(k) > 0 & B(k) ≠ 5", "A(k) = 1 for k = 1~n, B(1) = B(3) = B(7) = 1", "1 3")]
    [InlineData("Go(k)", "A(k) > 0 & (k ≡ 1 or B(k - 1) > 0)", "A(k) = 1 for k = 1~n, B(2) = 1", "1 3")]
    [InlineData("Go(k)", "A(k) > 0 & B(to(k)) > 0", "A(k) = 1 for k = 0~n, B(4) = 1, to = {4, -1, 4}", "0 2")]
    [InlineData("Go(k)", "A(k) > 0", "For i = 1~n { If (i ≠ 2) A(2 * i) = 1 }", "2 6")]
    [InlineData("Go(k)", "A(k) > 0 & L(k) ≡ 0", "A(k) = 1 for k = 1~n, New L(n - 1)", "2")]
    [InlineData("Go(k = 2 to n)", "A(k) > 0", "A(k) = 1 for k = 1~9", "2 3")]
    public void A_family_has_the_members_whose_elements_exist(string name, string condition, string marking, string members) =>
        Assert.All(Under($"{name} | {condition} | A(k)-- | 1", $"n = 3, {marking}"), table =>
            Assert.Equal(members, string.Join(' ', table.Trace(5).Rows.Where(row => row["event"] == "Go").Select(row => row["arguments"]))));

    [Theory]
    [InlineData("j, p + 1", "1 3")]
    [InlineData("p, j", "2 1")]
    [InlineData("p + 5", "1 7")]
    [InlineData("j = 4", "4 2")]
    [InlineData("j = p, p = j", "2 1")]
    public void A_parameter_cell_holds_for_its_own_arc(string values, string arguments)
    {
        string rows = $"Go(j, p) | | | 1 | | j ≡ 1 | {values} | | Next(j, p)\n | | | | | | | | Next\nNext(j, p) | | | 1";

        TracedRun run = Under(rows, "Go(1, 2)", List)[0].Trace(5);

        Assert.Equal([arguments, "1 2"], run.Rows.Where(row => row["event"] == "Next").Select(row => row["arguments"]));
    }

    [Theory]
    [InlineData("Served", 3 + 3)]
    [InlineData("Served(w)", 5 + 3)]
    public void Only_the_variables_in_the_name_of_its_end_are_kept_for_each_instance(string end, double total) => Assert.All(
        Under($"Serve | L > 0 | L → (w, x) | w | {end} | | | Total += w", "L = Φ, (5, 0) → L, (3, 0) → L, Total, Serve, Serve"),
        table => table.Trace(9).Result["Total"].Is(total));

    [Fact]
    public void A_cancelling_arc_takes_the_member_that_it_names() => Assert.All(
        Under("Wait(k) | W(k) > 0 | W(k)-- | 9 | Waited\nCall | C > 0 | C-- | 1 | | | 2 | cancel | Wait(k)", "W(k) = 1 for k = 1~3, C = 1"),
        table => Assert.Equal(["1", "3"], table.Trace(20).Rows.Where(row => row["event"] == "Waited").Select(row => row["arguments"])));

    [Fact]
    public void Events_and_activities_reach_each_other() => Assert.All(
        OfText(rule => $"""
            Event,State Change,Condition,Action,Delay,Destination
            Initialize,Q = Out = Rung = 0,,,1,Arrive
            ,,,,6,Ring
            ,,,,12,Break
            Arrive,Q++,,,4,Arrive
            ,,M > 0,,,Serve
            Leave(n),Out += n,,,,
            Ring,Rung++,,,,
            Break,M++,,cancel,,Serve

            Activity,Condition,Action,Time,Action,Influenced Activities
            Serve,Q > 0 & M > 0,Q--; M--,3.5,M++,"Serve, Leave(10)"
            ,,,,cancel,Ring
            Initialize,"M = 1, Scan = {rule}; Enabled Activities = {"{}"}"
            """, "csv"),
        table =>
        {
            TracedRun run = table.Trace(17);

            Assert.Equal([4.5, 8.5, 16.5], TimesOf(run, "Leave"));
            Assert.Equal((30, 0), (run.Result["Out"].Mean, run.Result["Rung"].Mean));
        });

    [Fact]
    public void Priorities_come_first_and_weights_share_the_rest()
    {
        RunResult result = OfText(_ => """
            Activity,Priority,Weight,At-begin Condition,At-begin Action,BTO Time,At-end Action
            Left,,1,M > 0,M--,1,M++
            Right,,w,M > 0,M--,1,M++
            Urgent,-1,,M > 0 & U > 0,M--; U--,1,M++
            Initialize,"M = 1, U = 100, w = 3"
            """, "csv", FullScan)[0].Replicate(200, 499.5);

        result["Urgent.Starts"].Is(100);
        result["Left.Starts"].Estimates(100);
        result["Right.Starts"].Estimates(300);
    }

    [Fact]
    public void An_endless_supply_or_sink_is_not_reported() => Assert.All(
        Under("Take | World > 0 & M > 0 | World--; M-- | 1 | | | | M++; Sink++ | Take", "World = Sink = ∞, M = 1"),
        table => Assert.Equal(["M", "Take.InProgress", "Take.Starts"], table.Trace(5).Result.Statistics.Select(statistic => statistic.Name).Order()));

    [Fact]
    public void Names_that_the_generated_code_needs_are_free_for_the_table()
    {
        const string Rows = """
            Scan | Scan_ > 0 | Scan_-- | 1 | Done | | | ListPick_LU++; CancelScan++ | Pick-LU, class, Marking
            Marking | Scan_ > 5 | Scan_-- | 1
            Pick-LU | ListPick_LU > 0 | ListPick_LU-- | 1 | Done | | | cancel | Scan
            class | CancelScan > 0 | CancelScan-- | 1 | class | | | Done++ |
            """;

        Assert.All(Under(Rows, "Scan_ = 1, ListPick_LU = CancelScan = Done = 0"), table =>
        {
            TracedRun run = table.Trace(5);

            Assert.Equal([1, 2], TimesOf(run, "Done"));
            Assert.Equal((1, 1, 1), (run.Result["Pick-LU.Starts"].Mean, run.Result["Scan.Starts"].Mean, run.Result["Done"].Mean));
        });
    }

    [Fact]
    public void Three_indices_serve_for_data_queues_and_averages()
    {
        RunResult result = Run($$"""
            {{Header}}| Go(j, p, m) | L(j, p, m) > 0 | L(j, p, m) → x | t(j, p, m) | | | | N(j, p, m)--; Sum += x |
            | Initialize | Until = 10, Scan = All, Sum, New L(1, 2, 3), New L(2, 1, 0), 7 → L(1, 2, 3), N(1, 2, 3) = 1 |
            | Statistics | Mean = TAV{N(1, 2, 3)} |

            | j | p | m | t[j, p, m] |
            |-|-|-|-|
            | 1 | 2 | 3 | 4 |
            | 1 | 2 | 0 | 9 |
            """);

        Assert.Equal((7, 0.4, 0.4), (result["Sum"].Mean, result["N[1,2,3]"].Mean, result["Mean"].Mean));
    }

    [Fact]
    public void A_function_of_the_other_half_may_share_the_name_of_an_activity()
    {
        SourceFile table = new("shop.sim.md", $"{Header}| Route | R > 0 | R--; m = Route(2) | 0 | | | | Sum += m |\n| Initialize | R = 1, Sum |\n");
        static SourceFile Half(string attribute) => new("Shop.cs", attribute + " partial class Shop { static int Route(int j) => 3 * j; }");

        TableModel.Run(table, Half(""))["Sum"].Is(6);
        TableModel.Run(table, Half("[Model(Scan = Scan.CandidateList)]"))["Sum"].Is(6);
        Assert.Contains("Scan = Scan.CandidateList", new TestProject([table, Half("[Model]")]).Problems().Single(problem => problem.Id == "CSIM023").Message, StringComparison.Ordinal);
    }

    private static RunResult Run(string markdown) => TableModel.Run(new SourceFile("shop.sim.md", markdown));
}
