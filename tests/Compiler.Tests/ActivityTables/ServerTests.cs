using Compiled.Simulation.Tests.Harness;
using static Compiled.Simulation.Tests.ActivityTables.RuledTable;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>Systems with one queue, from Choi and Kang, Modeling and Simulation of Discrete-Event Systems, chapters 6 and 10.</summary>
public class ServerTests
{
    private const string Process = "Process | M > 0 & Q > 0 | M--; Q-- | ts | Processed | | | M++; Out++ | Process\n";

    private static readonly string Server = Source("Process") + Process;

    [Fact]
    public void A_slow_server_follows_its_trace() => Assert.All(Under(Server, Footer("M = 1, Q = 0, ta = 8, ts = 10")), table =>
    {
        TracedRun run = table.Trace(200);

        Assert.Equal(Steps(8, 8, 200), TimesOf(run, "Created"));
        Assert.Equal(Steps(18, 10, 198), TimesOf(run, "Processed"));
        Assert.Equal("Processed", run.Rows.First(row => row["time"] == "48")["event"]);
        Assert.Equal((5, 20), (run.Result["Q"].Final, run.Result["Process.Starts"].Mean));
        run.Result["Q"].Is(2.3);
        run.Result["M"].Is(0.04);
    });

    [Fact]
    public void A_random_server_agrees_with_an_independent_simulation() => Assert.All(Under(Server, Footer("M = 1, Q = 0, ta ~ Exp(5), ts ~ Uni(4,6)")), table =>
    {
        RunResult result = table.Replicate(8000, 500);

        result["Q"].AgreesWith(4.754, 0.044);
        result["Process.InProgress"].AgreesWith(0.9225, 0.0008);
        result["Out"].AgreesWith(91.78, 0.08);
    });

    [Fact]
    public void Jobs_that_wait_at_the_start_are_seen_by_a_scan_but_not_by_the_list()
    {
        TracedRun[] runs = [.. Under(Server, Footer("M = 1, Q = 3, ta = 15, ts = 11")).Select(table => table.Trace(60))];

        Assert.Equal([[26, 37, 48, 59], Steps(11, 11, 55), Steps(11, 11, 55)], runs.Select(run => TimesOf(run, "Processed")));
        runs[0].Result["Q"].Is(31.0 / 12);
        Assert.All(runs[1..], run => run.Result["Q"].Is(1.25));
    }

    [Fact]
    public void In_the_long_run_the_queue_meets_the_Pollaczek_Khinchine_formula() => Assert.All(Under(Server, Footer("M = 1, Q = 3, ta ~ Exp(15), ts ~ Uni(10, 12)")), table =>
    {
        RunResult result = table.Replicate(Runs.Long(400_000));

        result["Q"].Estimates(1.011111);
        result["M"].Estimates(4.0 / 15);
    });

    [Fact]
    public void Two_servers_follow_their_trace() => Assert.All(Under(Server, Footer("M = 2, Q = 0, ta = 2, ts = 5")), table =>
    {
        TracedRun run = table.Trace(30);

        Assert.Equal([7, 9, 12, 14, 17, 19, 22, 24, 27, 29], TimesOf(run, "Processed"));
        Assert.Equal((15, 3), (TimesOf(run, "Created").Length, run.Result["Q"].Final));
        run.Result["Q"].Is(1.2);
    });

    [Fact]
    public void Two_servers_meet_Erlangs_formula() =>
        Assert.All(Under(Server, Footer("M = 2, Q = 0, ta ~ Exp(2), ts ~ Exp(3)")), table => table.Replicate(Runs.Long(100_000))["Q"].Estimates(27.0 / 14));

    [Fact]
    public void Two_ends_at_one_instant_do_not_claim_the_same_job() => Assert.All(Under(Process, "M = 2, Q = 3, Out = 0, ts = 5; Enabled Activities = {Process, Process}"), table =>
    {
        TracedRun run = table.Trace(30);

        Assert.Equal([5, 5, 10], TimesOf(run, "Processed"));
        Assert.Equal(0, run.Result["Q"].Final);
    });

    [Theory]
    [InlineData("Fast, Slow", new double[] { 7, 11, 15, 19, 23, 27, 31, 35, 39 }, new double[0])]
    [InlineData("Slow, Fast", new double[] { 11, 19, 27, 35 }, new double[] { 11, 19, 27, 35 })]
    public void The_order_of_the_influenced_activities_is_a_priority(string order, double[] fast, double[] slow)
    {
        string rows = Source(order) + "Fast | Q > 0 & F > 0 | Q--; F-- | 3 | | | | F++ | Fast\nSlow | Q > 0 & S > 0 | Q--; S-- | 7 | | | | S++ | Slow";

        TracedRun run = Under(rows, Footer("F = S = 1, Q = 0, ta = 4"), List)[0].Trace(40);

        Assert.Equal([fast, slow], [TimesOf(run, "FastEnd"), TimesOf(run, "SlowEnd")]);
    }

    [Fact]
    public void A_new_shift_fills_its_servers_under_a_scan_but_starts_one_job_under_the_list()
    {
        const string Rows = """
            Trigger | S > 0 | S--; k = CLK ≥ 10 | 10 | | | | S++ | Trigger, Process
            Process | Q > 0 & M > 5 - N[k] | Q--; M-- | 8 | | | | M++ | Process
            """;

        RuledTable[] tables = Under(Rows, "S = 1, Q = M = 5; Variables = {k = 0, N[2] = {0, 3}}; Enabled Activities = {Trigger}", FullScan, List);

        Assert.Equal([[10, 10, 10, 18, 18], [10, 18, 20, 26, 28]], tables.Select(table => TimesOf(table.Trace(50), "Process")));
    }

    [Fact]
    public void Inspection_sends_a_binomial_share_of_the_jobs_on()
    {
        const string Rows = """
            Create | C > 0 | C--; NumberIn++ | 10 | | | | C++; Q1++ | Create, Inspect
            Inspect | Q1 > 0 & I > 0 | Q1--; I--; U = Uni(0,1) | 5 | | | | I++ | Inspect
            | | | | | U <= 0.9 | | Q2++ | Process
            | | | | | U > 0.9 | | Q3++ | Scrap
            Process | Q2 > 0 & M > 0 | Q2--; M--; NumberOut++ | 10 | | | | M++ | Process
            Scrap | Q3 > 0 & S > 0 | Q3--; S--; NumberScrap++ | 5 | | | | S++ | Scrap
            """;

        Assert.All(Under(Rows, Footer("I = M = S = 1, Q1 = Q2 = Q3 = 0") + "; Statistics Variables = {NumberIn, NumberOut, NumberScrap}"), table =>
        {
            RunResult result = table.Replicate(2000, 1000);

            Assert.Equal([101], result["NumberIn"].Values.Distinct());
            Assert.Equal([99], result["NumberOut"].Values.Zip(result["NumberScrap"].Values, (good, bad) => good + bad).Distinct());
            result["NumberOut"].Estimates(89.1);
            Assert.Equal(8.91, result["NumberOut"].Values.Average(count => Math.Pow(count - 89.1, 2)), tolerance: 4 * 8.91 * Math.Sqrt(2.0 / 2000));
        });
    }

    [Fact]
    public void A_machine_that_wears_out_agrees_with_an_independent_simulation()
    {
        string rows = Source("Process")
            + "Process | M > 0 & Q > 0 | M--; Q--; If (ttf < 10) { ts = ttf + 80; ttf = 500; ok = 0 } Else { ts = 10; ttf -= 10; ok = 1 } | ts | | | | M++; Out += ok | Process";

        Assert.All(Under(rows, Footer("M = 1, Q = 0, ttf = 500, ta ~ Exp(10)")), table =>
        {
            RunResult result = table.Replicate(2000, 5000);

            result["Out"].AgreesWith(428.77, 0.17);
            result["Q"].AgreesWith(32.35, 0.34);
        });
    }

    private static string Footer(string items) => $"Initial Marking = {{C = 1, Out = 0, {items}}}; Enabled Activities = {{Create}}";
}
