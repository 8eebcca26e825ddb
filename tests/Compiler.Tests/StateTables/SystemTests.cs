using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.StateTables;

/// <summary>Systems whose results are known, written as state tables. Most are from Choi and Kang, chapter 9.</summary>
public class SystemTests
{
    private const string Wiring = "From,Message,To,As\nGen,a,Buffer,\nBuffer,s,Machine,\nMachine,r,Buffer,\nUntil = 200";

    private const string TandemWiring = """
        Object,Table,Parameters
        Gen,Gen,ta = 4
        "B1, B2, B3",Buffer,
        M1,Machine,ts = 3
        M2,,ts = 5
        M3,,ts = 6

        From,Message,To,As
        Gen,a,B1,
        B1,s,M1,
        B2,s,M2,
        B3,s!,M3,
        M1,r,B1,
        ,d,B2,a?
        M2,r,B2,
        ,d/a,B3,
        M3,r,B3,
        Until = 100
        """;

    private const string Ties = """
        X State,Timer,Input,Action,Next State
        Wait,1,,a!; b!,Done
        Done

        W State,Timer,Input,Action,Next State
        Wait,1,,,Done
        Done

        Y State,Input,Action,Next State
        On,a?,c!,On

        Z State,Input,Action,Next State
        On,a?,,On
        ,b?,,On
        ,c?,,On

        From,Message,To
        X,a,Y
        ,,Z
        ,b,Z
        Y,c,Z
        """;

    private const string Coke = """
        Customer
        State,Timer,Input,Input Action,Condition,Next State
        Wait,at[k] - Clock,Timeout,if (paid[k] > 0) coin(paid[k])! else cancel!; k++,k ≤ 8,Wait
        ,,,,else,Gone
        Gone
        State variables: k = 1

        Machine
        State,Timer,Input,Input Action,Condition,Transition Action,Next State
        Idle,,coin(v)?,sum = v,Enough,,Vend
        ,,,,Not Enough,,Credit
        Credit,Delta(30),coin(more)?,sum += more,~Enough,,Vend
        ,,,,Not Enough,,Credit
        ,,cancel?,,,Back(sum),Idle
        ,,Timeout,,,Back(sum),Idle
        Vend,Δ(2),,,,Cans++; sum -= price; Back(sum),Idle
        "State variables: sum = 0, Cans = 0, Returned = 0. System parameters: price = 15; Enough = sum ≥ price; Back(x): {Returned += x; x = 0}"

        From,Message,To
        Customer,"coin, cancel",Machine

        Data: Inputs
        k,at,paid
        1,1,10
        2,3,10
        3,4,5
        4,10,5
        5,35,5
        6,70,0
        7,80,10
        8,85,0
        """;

    private const string Conveyors = """
        Machine State,Timer,Input,Input Action,Next State
        Idle,,s?,,Run
        Run,Δ(ts),Timeout,f!,Block
        Block,,g?,r!; u!; Unloads++,Idle
        State variables: Unloads = 0

        Convey State,Timer,Input,Input Action,Condition,Next State
        Not-Full,Δ(μ),w?,A++,,Not-Full
        ,,f?,g!,,Not-Full
        ,,e?,C++(τ | tc),|C| < A,Not-Full
        ,,,,|C| ≡ A,Convey-Full
        ,,Timeout,C--; m!; A--,,Not-Full
        Convey-Full,Δ(μ),w?,g!; A++,,Not-Full
        ,,Timeout,C--; m!; A--,A ≡ 0,Store-Full
        ,,,,A > 0,Convey-Full
        Store-Full,,w?,g!; A++,,Not-Full
        State variables: A = b; C = Null; System parameters: b; tc

        Store State,Input,Input Action,Condition,Action,Next State
        Empty,m?,J++,J ≡ 0,w!,Empty
        ,,,J > 0,,Stock
        ,r?,J--,,,Empty
        Stock,m?,J++,,,Stock
        ,r?,J--; w!,J ≡ 0,,Empty
        ,,,J > 0,,Stock
        State variables: J = -1

        Object,Table,Parameters,Initial State
        M1,Machine,ts = 2,Run
        M2,Machine,ts = 3,
        M3,Machine,ts = 4,
        C2,Convey,b = 3; tc = 4,
        C3,Convey,b = 2; tc = 5,
        "S2, S3",Store,,

        From,Message,To
        M1,r/s,M1
        M1,"f, u/e",C2
        C2,g,M1
        C2,m,S2
        S2,w,C2
        S2,w/s,M2
        M2,r,S2
        M2,"f, u/e",C3
        C3,g,M2
        C3,m,S3
        S3,w,C3
        S3,w/s,M3
        M3,r,S3
        M3,f/g,M3
        Until = 100
        """;

    private const string Jobs = """
        Source State,Timer,Input,Input Action,Next State
        On,1,,"n++; Job-A(2 * n, n)!; if (n ≡ 2) MSR[Note]!; if (n ≡ 3) MSR[Quit]!",On
        ,,MSR[Quit]?,,Off
        Off
        State variables: n = 0

        Server State,Entry Action,Exit Action,Timer,Input,Input Action,Condition,Next State
        GR₀,,,,"Job-A(π, j)?",,,Run
        Run,Starts++,Sum += j,Δ(π),"Job-A(p, k)?","(p, k) → Q",,Run
        ,,,,Timeout,,|Q| > 0,Next-Job
        ,,,,,,Q ≡ Empty,GR₀
        Next-Job,"(π, j) ← Q",,Δ(0),,,,Run
        State variables: Q = Empty; Starts = Sum = 0

        From,Message,To
        Source,Job-A,Server
        Source,MSR,Source
        """;

    private static readonly SourceFile Tandem = StateModels.Server.Changed("tandem.sim.csv", Wiring, TandemWiring);

    private static readonly Lazy<TestProject> Project = new(() => new TestProject(
    [
        StateModels.Server,
        StateModels.Tennis,
        Tandem,
        Tandem.Changed("jackson.sim.csv", "ta = 4", "ta = Exp(10)", "ts = 3", "ts = Exp(5)", "ts = 5", "ts = Exp(8)", "ts = 6", "ts = Exp(6)", "Until = 100", "Until = 100000; Warmup = 5000"),
        StateModels.Server.Changed(
            "terminated.sim.csv", "—,Gen\n", "—,Gen\n,,,Stop?,,,,Off\nOff\n", "From,", "Terminator State,Timer,Action,Next State\nWait,200,Stop!,Done\nDone\n\nFrom,", "Until", "Terminator,Stop,Gen\nUntil"),
        new("ties.sim.csv", Ties),
        new SourceFile("", Ties).Changed("cancelled.sim.csv", "Wait,1,,,Done", "Wait,1,,,Done\n,,c?,,Done", "Y,c,Z", "Y,c,\"Z, W\""),
        new("echo.sim.csv", "State,Entry Action,Input,Next State\nOn,a!,a?,On\n\nFrom,Message,To\nEcho,a,Echo"),
        new("coke.sim.csv", Coke),
        new("conveyors.sim.csv", Conveyors),
        new("jobs.sim.csv", Jobs),
        new("lamp.sim.csv", "State,Timer,Next State\nOn,Lit(),Off\nOff,1,On\nUntil = 40"),
        new("Probe.cs", """
            public static class Probe
            {
                public static RunResult[] Run() =>
                [
                    Jackson.Replicate(_ => { }, new RunOptions { Replications = 30 }),
                    TableTennis.Replicate(_ => { }, new RunOptions { Replications = 4000 }),
                    TableTennis.Replicate(model => model.B.P = 0.8, new RunOptions { Replications = 4000 }),
                    TableTennis.Replicate(model => model.Friend.tq = 200.4, new RunOptions { Replications = 4000 }),
                    TableTennis.Replicate(model => (model.A.P, model.B.w) = (1, 5), new RunOptions()),
                ];
            }
            """),
        new("Lamp.cs", "namespace Home; public partial class Lamp { static double Lit() => 3; }"),
    ]));

    private static readonly Lazy<LoadedProject> Loaded = new(() => Project.Value.Load());

    private static readonly Lazy<RunResult[]> Replicated = new(() => Loaded.Value.Probe<RunResult[]>());

    [Fact]
    public void The_checks_find_only_the_endless_echo() => Assert.Equal(["echo.sim.csv CSIM107"], Project.Value.Findings().Select(finding => $"{finding.File} {finding.Id}"));

    [Fact]
    public void A_single_server_is_three_objects()
    {
        RunResult result = Run("BufferedMachine");

        Assert.Equal([25, 19, 5], Finals(result, "Gen.Arrivals", "Machine.Departures", "Buffer.J"));
        Assert.Equal(2.3, result["Buffer.J"].Mean, 1e-9);
        Assert.Equal(0.96, result["Machine.state.Run"].Mean, 1e-9);
    }

    [Fact]
    public void A_terminator_whose_timer_was_armed_first_stops_the_last_arrival() => Assert.Equal([24, 4], Finals(Run("Terminated"), "Gen.Arrivals", "Buffer.J"));

    [Fact]
    public void A_tandem_line_is_made_from_three_tables()
    {
        RunResult result = Run("Tandem");

        Assert.Equal([24, 18, 14, 0, 5, 3], Finals(result, "M1.Departures", "M2.Departures", "M3.Departures", "B1.J", "B2.J", "B3.J"));
        Assert.Equal([0, 2.16, 1.29], Enumerable.Range(1, 3).Select(k => Math.Round(result[$"B{k}.J"].Mean, 9)));
    }

    [Fact]
    public void With_exponential_times_the_line_is_a_Jackson_network() => AssertNear(Replicated.Value[0], ("B1.J", 0.5), ("B2.J", 3.2), ("B3.J", 0.9));

    [Theory]
    [InlineData("Ties", "X.WaitTimeout Y.a Z.a Z.b Z.c W.WaitTimeout")]
    [InlineData("Cancelled", "X.WaitTimeout Y.a Z.a Z.b Z.c W.c")]
    public void Messages_keep_their_order_and_come_before_timers(string model, string order) =>
        Assert.Equal(order, string.Join(' ', Trace(model).Where(row => row["time"] != "0").Select(row => row["event"])));

    [Fact]
    public void Messages_without_end_stall_the_clock() =>
        Assert.Contains("clock", Assert.ThrowsAny<Exception>(() => Loaded.Value.Run("Echo", new RunOptions { MaxEventsPerInstant = 1000 })).Message, StringComparison.Ordinal);

    [Fact]
    public void A_coke_machine_restarts_its_timer_and_drops_inputs()
    {
        IReadOnlyList<Dictionary<string, string>> rows = Trace("Coke");

        Assert.Equal(["0: 0", "5: 5", "65: 15", "85: 25"], rows.Where(row => row["Machine.Returned"].Length > 0).DistinctBy(row => row["Machine.Returned"]).Select(row => $"{row["time"]}: {row["Machine.Returned"]}"));
        Assert.Equal(["4", "70"], rows.Where(row => row["event"].Contains("dropped", StringComparison.Ordinal)).Select(row => row["time"]));
        Assert.Equal("1", rows[^1]["Machine.Cans"]);
    }

    [Fact]
    public void Table_tennis_has_the_figures_of_the_recursion()
    {
        AssertNear(Replicated.Value[1], ("A.Won", 0.49536), ("Friend.Waited", 223.642));
        AssertNear(Replicated.Value[2], ("A.Won", 0.95554), ("Friend.Waited", 153.567));
        AssertNear(Replicated.Value[3], ("Friend.GaveUp", 0.70347));
    }

    [Fact]
    public void A_ball_that_comes_too_early_is_lost() => Assert.Equal([1, 0, 0, 0, 600], Finals(Replicated.Value[4], "A.Rally", "B.Rally", "A.MyScr", "B.MyScr", "Friend.Waited"));

    [Fact]
    public void Conveyors_keep_lists_of_due_times()
    {
        RunResult result = Run("Conveyors");

        Assert.Equal([28, 24, 21], Finals(result, "M1.Unloads", "M2.Unloads", "M3.Unloads"));
        Assert.Equal([42, 20, 0], Enumerable.Range(1, 3).Select(k => Math.Round(100 * result[$"M{k}.state.Block"].Mean, 9)));
    }

    // The first job starts at 1, and afresh at 2 and 3. It ends at 5, and the others take 4 and 6.
    [Fact]
    public void Values_of_messages_wait_in_a_list()
    {
        RunResult result = Run("Jobs");

        Assert.Equal([3, 5, 8], Finals(result, "Source.n", "Server.Starts", "Server.Sum"));
        Assert.Equal(15, result.EndTime);
    }

    [Fact]
    public void One_table_is_a_model_and_can_call_its_half() => Assert.Equal(0.75, Run("Home.Lamp")["Lamp.state.On"].Mean, 1e-9);

    [Fact]
    public void The_classes_for_people_mean_the_same() =>
        Assert.Equal(Run("Tandem").ToString(), TestProject.Of(TableConversion.Of(Tandem).Class).Load().Run("Tandem").ToString());

    private static RunResult Run(string model) => Loaded.Value.Run(model);

    private static IReadOnlyList<Dictionary<string, string>> Trace(string model) => TracedRun.Of(Loaded.Value, model, new RunOptions()).Rows;

    private static IEnumerable<double> Finals(RunResult result, params string[] names) => names.Select(name => result[name] is { Kind: StatisticKind.TimeAverage } average ? average.Final : result[name].Mean);

    private static void AssertNear(RunResult result, params (string Name, double Exact)[] figures) =>
        Assert.All(figures, figure => Assert.Equal(figure.Exact, result[figure.Name].Mean, 2 * result[figure.Name].HalfWidth));
}
