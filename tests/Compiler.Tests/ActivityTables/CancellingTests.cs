using Compiled.Simulation.Tests.Harness;
using static Compiled.Simulation.Tests.ActivityTables.RuledTable;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>Cancelling arcs, from Choi and Kang, Modeling and Simulation of Discrete-Event Systems, Tables 10.2 to 10.4.</summary>
public class CancellingTests
{
    private const string Reneging = """
        Create | C > 0 | C-- | ta | Created | | | Q++; In++ | Process
        | | | | | | | C++ | Create
        | | | | | M ≡ 0 | | W++ | Wait
        Process | Q > 0 & M > 0 | Q--; M-- | ts | Processed | | | M++ | Process
        | | | | | Q > 0 | | cancel | Wait
        Wait | W > 0 | W-- | tw | | | | R++ | Renege
        Renege | R > 0 & Q > 0 | R--; Q--; Lost++ | 0 | Reneged | | | |
        Statistics | Share = Lost / In
        """;

    private static readonly string Failing = Source("Process") + """
        Repair | R > 0 & E > 0 | R--; E-- | tr | Repaired | | | R++ | Repair, Process
        | | | | | | | F++ | Fail
        Process | Q > 0 & M > 0 & R > 0 | Q--; M--; In++ | ts | Processed | | | M++ | Process
        Fail | F > 0 | F-- | tf | Failed | | | E++ | Repair
        | | | | | M ≡ 0 | | M++; Cancel; Lost++ | Process
        Statistics | Share = Lost / In
        """;

    private static readonly string Decaying = Source("Process1", "Q1") + """
        Process1 | Q1 > 0 & M1 > 0 | Q1--; M1-- | t1 | | | | M1++; In++ | Process1
        | | | | | | | Q2++ | Process2
        | | | | | M2 ≡ 0 | | D++ | Decay
        Process2 | Q2 > 0 & M2 > 0 | Q2--; M2-- | t2 | Processed | | | M2++ | Process2
        | | | | | Q2 > 0 | | cancel | Decay
        Decay | D > 0 | D-- | td | | | | R++ | Return
        Return | R > 0 & Q2 > 0 | R--; Q2--; Lost++ | 0 | Returned | | | |
        Statistics | Share = Lost / In
        """;

    [Theory]
    [InlineData("ta = 4, ts = 9.5, tw = 6.25", 45, new[] { 13.5, 23, 32.5, 42 }, new[] { 18.25, 22.25, 30.25, 38.25 }, 10.0 / 9)]
    [InlineData("ta = 3, ts = 7, tw = 7.5", 40, new double[] { 10, 17, 24, 31, 38 }, new[] { 16.5, 22.5, 28.5, 34.5, 37.5 }, 1.7375)]
    public void Customers_leave_when_their_timers_run_out(string times, double until, double[] served, double[] left, double queue) => Assert.All(RenegingWith(times), table =>
    {
        TracedRun run = table.Trace(until);

        Assert.Equal([served, left], [TimesOf(run, "Processed"), TimesOf(run, "Reneged")]);
        run.Result["Q"].Is(queue);
    });

    [Fact]
    public void The_share_who_leave_meets_the_formula_for_constant_patience() =>
        Assert.All(RenegingWith("ta ~ Exp(5), ts ~ Exp(4), tw = 6"), table => table.Replicate(30, 100_000)["Share"].Estimates(0.225397));

    [Fact]
    public void A_failure_scraps_the_job_in_hand() => Assert.All(FailingWith("ta = 10, ts = 7, tf = 24, tr = 12.5"), table =>
    {
        TracedRun run = table.Trace(70);

        Assert.Equal([[17, 43.5, 50.5, 57.5], [24, 60.5], [36.5]], [TimesOf(run, "Processed"), TimesOf(run, "Failed"), TimesOf(run, "Repaired")]);
        run.Result["Lost"].Is(2);
        run.Result["Q"].Is(0.15);
    });

    [Fact]
    public void An_idle_machine_can_fail_too() => Assert.All(FailingWith("ta = 5, ts = 4, tf = 17, tr = 6", List, FullScan), table =>
    {
        TracedRun run = table.Trace(60);

        Assert.Equal([[9, 14, 27, 31, 35, 39, 50, 54, 58], [17, 40], [23, 46]], [TimesOf(run, "Processed"), TimesOf(run, "Failed"), TimesOf(run, "Repaired")]);
        Assert.Equal((1, 1), (run.Result["Lost"].Mean, run.Result["Q"].Final));
        run.Result["Q"].Is(0.4);
        run.Result["R"].Is(0.8);
    });

    [Fact]
    public void A_failing_machine_meets_its_Markov_chain() => Assert.All(FailingWith("ta ~ Exp(10), ts ~ Exp(5), tf ~ Exp(50), tr ~ Exp(10)", List, FullScan), table =>
    {
        RunResult result = table.Replicate(Runs.Long(300_000));

        result["R"].Estimates(5.0 / 6);
        result["Share"].Estimates(1.0 / 11);
        result["Q"].Estimates(0.91212);
    });

    [Fact]
    public void A_job_that_misses_its_time_limit_is_discarded() => Assert.All(DecayingWith("ta = 4, t1 = 3, t2 = 7, td = 5.5"), table =>
    {
        TracedRun run = table.Trace(50);

        Assert.Equal([Steps(14, 7, 49), [20.5, 32.5, 40.5, 48.5]], [TimesOf(run, "Processed"), TimesOf(run, "Returned")]);
        run.Result["In"].Is(11);
        run.Result["Q2"].Is(0.82);
    });

    [Fact]
    public void The_share_that_is_discarded_meets_the_same_formula() =>
        Assert.All(DecayingWith("ta ~ Exp(10), t1 ~ Exp(6), t2 ~ Exp(9), td = 15"), table => table.Replicate(30, 200_000)["Share"].Estimates(0.24235));

    private static RuledTable[] RenegingWith(string times) => Under(Reneging, $"C = M = 1, Q = W = R = In = Lost = 0, {times}, Create", List, FullScan);

    private static RuledTable[] FailingWith(string times, params string[] rules) => Under(Failing, $"C = M = R = F = 1, Q = E = In = Lost = 0, {times}, Create, Fail", rules);

    private static RuledTable[] DecayingWith(string times) => Under(Decaying, $"C = M1 = M2 = 1, Q1 = Q2 = D = R = In = Lost = 0, {times}, Create", List, FullScan);
}
