using Compiled.Simulation.Tests.Harness;
using static Compiled.Simulation.Tests.ActivityTables.RuledTable;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>Lines and shops, from Choi and Kang, Modeling and Simulation of Discrete-Event Systems, chapters 2, 6 and 10.</summary>
public class LineTests
{
    private const string Tandem = """
        No,Activity,At-begin,,BTO-event,,At-end,,,,
        ,,Condition,Action,Time,Name,Arc,Condition,Parameter,Action,Influenced Activity
        1,Create,(C > 0),C--;,ta,Created,1,True,—,C++;,Create
        ,,,,,,2,True,1,B(k)++;,Serve(k)
        2,Serve(k),(B(k) > 0) & (M(k) > 0),B(k)--; M(k)--;,t(k),Served,1,True,k,M(k)++;,Serve(k)
        ,,,,,,2,(k < 3),k + 1,B(k)++;,Serve(k)
        ,,,,,,3,(k ≡ 3),—,—,—
        Initialize,,"Initial Marking = {C = 1, B(k) = 0 for k = 1~3, M(k) = 1 for k = 1~3}; Enabled Activities = {Create}",,,,,,,,

        """;

    private const string JobShop = """
        Route(j, p) | R(j, p) > 0 | R(j, p)--; s = route(j, p) | 0 | Routed(s) | s > 0 | j, p, s | Q(j, p, s)++; W(s)++ | Process(j, p, s)
        Process(j, p, s) | Q(j, p, s) > 0 & M(s) > 0 | Q(j, p, s)--; W(s)--; M(s)-- | TIME | Processed | | | M(s)++ | Process(j, p, s)
        | | | | | | j, p + 1 | R(j, p)++ | Route(j, p)

        """;

    private static readonly int[] Stages = [1, 2, 3];

    private static readonly string RepairShop = Source("Fasten", "Q1") + """
        Fasten | Q1 > 0 & T > 0 | Q1--; T-- | tf | Fastened | | | Q2++ | Inspect
        Inspect | Q2 > 0 & R > 0 | Q2--; R-- | ti | Inspected | | | Q3++ | Repair
        | | | | | | | T++ | Fasten
        Repair | Q3 > 0 | Q3-- | tr | Repaired | | | R++; Out++ | Inspect
        """;

    [Theory]
    [InlineData("(k)")]
    [InlineData("[k]")]
    public void A_line_with_parameters_follows_its_trace(string index) => Assert.All(TandemWith("ta = 4, t(1) = 3, t(2) = 5, t(3) = 6", "B(k)", "B" + index), table =>
    {
        TracedRun run = table.Trace(100);

        Assert.Equal([24, 18, 14], Stages.Select(k => TimesOf(run, "Served", $"{k}").Length));
        Assert.Equal(Steps(18, 6, 96), TimesOf(run, "Served", "3"));
        Assert.Equal([(0, 0), (5, 2.16), (3, 1.29)], Stages.Select(k => (run.Result[$"B[{k}]"].Final, Math.Round(run.Result[$"B[{k}]"].Mean, 10))));
    });

    [Fact]
    public void The_same_line_as_three_plain_activities_has_the_same_queues()
    {
        string rows = Source("Serve1", "B1") + string.Concat(Stages.Select(k =>
            $"Serve{k} | B{k} > 0 & M{k} > 0 | B{k}--; M{k}-- | t{k} | | | | M{k}++{(k < 3 ? $"; B{k + 1}++ | Serve{k}, Serve{k + 1}" : " | Serve3")}\n"));

        Assert.All(Under(rows, "C = M1 = M2 = M3 = 1, B1 = B2 = B3 = 0, ta = 4, t1 = 3, t2 = 5, t3 = 6, Create"), table =>
            Assert.Equal([0, 2.16, 1.29], Stages.Select(k => Math.Round(table.Trace(100).Result[$"B{k}"].Mean, 10))));
    }

    [Theory]
    [InlineData("ta ~ Exp(10), t(1) = 5, t(2) = 8, t(3) = 6", new[] { 0.5, 3.2, 0.9 })]
    [InlineData("ta ~ Exp(6), t(1) = 5, t(2) = 4, t(3) = 3", new[] { 25.0 / 6, 4.0 / 3, 0.5 })]
    public void An_exponential_line_is_a_Jackson_network(string variables, double[] queues) => Assert.All(TandemWith(variables, ",t(k),", ",Exp(t(k)),"), table =>
    {
        RunResult result = table.Replicate(Runs.Long(500_000));

        Assert.All(Stages, k => result[$"B[{k}]"].Estimates(queues[k - 1]));
    });

    [Fact]
    public void Two_stages_whose_footer_is_a_bare_list_agree_with_an_independent_simulation()
    {
        string rows = Source("Process1", "Q1") + """
            Process1 | Q1 > 0 & M1 > 0 | Q1--; M1-- | Uni(9,11) | | | | M1++; Q2++ | Process1, Process2
            Process2 | Q2 > 0 & M2 > 0 | Q2--; M2-- | Uni(9,11) | | | | M2++; Out++ | Process2
            """;

        Assert.All(Under(rows, "C = M1 = M2 = 1, Q1 = 2, Q2 = Out = 0, ta ~ Exp(10)"), table =>
        {
            RunResult result = table.Replicate(4000, 1000);

            result["Q1"].AgreesWith(4.956, 0.074);
            result["Q2"].AgreesWith(0.2309, 0.0039);
            result["Out"].AgreesWith(92.14, 0.12);
        });
    }

    [Fact]
    public void The_repair_shop_agrees_with_an_independent_simulation() => Assert.All(RepairShopWith("ta ~ Exp(10), tf ~ Exp(8), ti ~ Uni(4, 8), tr ~ Exp(10)"), table =>
    {
        RunResult result = table.Replicate(2000, 2400);

        result["Out"].AgreesWith(235.75, 0.45);
        result["Q1"].AgreesWith(1.418, 0.039);
        result["Q2"].AgreesWith(0.7082, 0.0055);
        result["T"].AgreesWith(3 - 2.0947, 0.0077);
        result["R"].AgreesWith(2 - 1.5757, 0.0035);
    });

    [Theory]
    [InlineData("ta = 5, tf = 7, ti = 3, tr = 9", 100, new double[] { 24, 29, 36, 41, 48, 53, 60, 65, 72, 77, 84, 89, 96 }, new[] { 0.46, 0.87, 3 - 2.52, 2 - 1.71 })]
    [InlineData("ta = 3, tf = 4, ti = 2, tr = 6", 60, new double[] { 15, 18, 23, 26, 31, 34, 39, 42, 47, 50, 55, 58 }, new[] { 59.0 / 60, 1.05, 26.0 / 60, 17.0 / 60 })]
    public void The_repair_shop_follows_its_trace(string times, double until, double[] repairs, double[] averages) => Assert.All(RepairShopWith(times), table =>
    {
        TracedRun run = table.Trace(until);

        Assert.Equal(repairs, TimesOf(run, "Repaired"));
        Assert.All("Q1 Q2 T R".Split(' ').Zip(averages), pair => run.Result[pair.First].Is(pair.Second));
    });

    [Fact]
    public void Full_conveyors_block_their_stations()
    {
        string text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Samples", "Tables", "conveyor-stations.sim.md"));

        Assert.All(OfText(rule => text.Replace("n = 3", $"n = 3, Scan = {rule}", StringComparison.Ordinal), "md"), table =>
        {
            TracedRun run = table.Trace(100);

            Assert.Equal(Steps(20, 6, 98), TimesOf(run, "UnloadEnd", "3"));
            Assert.Equal([18, 15, 14], Stages.Select(k => run.Result[$"Unloaded[{k}]"].Mean));
            run.Result["QU[1]"].Is(0.62);
            run.Result["QU[2]"].Is(0.14);
            Assert.All(run.Result.Statistics, statistic => Assert.True(double.IsFinite(statistic.Mean), statistic.Name));
        });
    }

    [Fact]
    public void A_job_shop_is_a_Jackson_network()
    {
        string rows = "Create | C > 0 | C-- | Exp(2) | | | 0, 0 | C++; R(j, p)++ | Create, Route(j, p)\n" + JobShop.Replace("TIME", "Exp(t(p))", StringComparison.Ordinal);
        const string Footer = "C = 1, R(0, p) = 0, route(0, p) = visit(p) for all p, Q(0, p, visit(p)) = 0 for p = 0~3, W(s) = 0, M(s) = m_s for all s; "
            + "Variables = {m = {0, 3, 5, 4, 7, 2, 5}, visit = {1, 3, 2, 5, 0}, t = {4, 6, 8, 3}}; Enabled Activities = {Create}";

        // W counts the jobs at each station. Averaging every element of Q too would take many times as long.
        RuledTable[] tables = OfText(rule => TextOf(rows, Footer, rule) + "\n| Variable | Role |\n|-|-|\n| Q | none |\n", "md");
        RunResult result = tables[0].Replicate(Runs.Long(140_000));

        result["W[1]"].Estimates(0.888889);
        result["W[3]"].Estimates(1.528302);
        result["W[2]"].Estimates(2.216450);
        result["W[5]"].Estimates(1.928571);
        Assert.Equal((7, 5), (result["M[4]"].Min, result["M[6]"].Min));

        // No two events fall together, so the other rules give the very same run.
        Assert.Single(tables.Select(table => Math.Round(table.Replicate(1, 5000)["W[5]"].Mean, 9)).Distinct());
    }

    [Fact]
    public void A_machine_that_is_offered_only_to_its_last_kind_of_job_leaves_another_waiting()
    {
        string rows = "Arrive(j) | A(j) > 0 | A(j)-- | j | | | j, 1 | R(j, p)++ | Route(j, p)\n" + JobShop.Replace("TIME", "7 - 2 * j", StringComparison.Ordinal);
        const string Footer = "M(1) = 1, W(1) = 0, A(j) = 1, R(j, p) = 0, route(j, p) = (p ≡ 1) for j = 1~2, p = 1~2, Q(j, 1, 1) = 0 for j = 1~2; Enabled Activities = {Arrive(j) for all j}";

        TracedRun[] runs = [.. Under(rows, Footer, FullScan, List).Select(table => table.Trace(20))];

        Assert.Equal([[6, 9], [6]], runs.Select(run => TimesOf(run, "Processed")));
        Assert.Equal((1, 1), (runs[1].Result["M[1]"].Final, runs[1].Result["Q[2,1,1]"].Final));
    }

    private static RuledTable[] TandemWith(string variables, string written, string instead) =>
        OfText(rule => $"{Tandem.Replace(written, instead, StringComparison.Ordinal)},,\"Variables = {{{variables}, Scan = {rule}}}\"\n", "csv");

    private static RuledTable[] RepairShopWith(string times) => Under(RepairShop, $"C = 1, T = 3, R = 2, Q1 = Q2 = Q3 = Out = 0, {times}; Enabled Activities = {{Create}}");
}
