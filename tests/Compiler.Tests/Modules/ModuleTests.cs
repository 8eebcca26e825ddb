using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Modules;

public class ModuleTests
{
    private const string Parts = """
        [Module] public partial class Ticker
        {
            [Parameter] public double Gap = 1;
            int sent;
            [Output] partial void Out(int n);
            [Start, Schedule(nameof(Tick), After = "Gap")] void Begin() { }
            [Event, Schedule(nameof(Tick), After = "Gap")] void Tick() => Out(++sent);
        }

        [Module] public partial class Adder
        {
            [TimeAverage] public int Sum;
            [Result] double Drawn;
            [Input] void In(int n) { Sum += n; Drawn = Uniform(0, 1); }
            public void Clear() => Sum = 0;
        }

        """;

    private static RunResult Run(string source, double until = 4) => TestProject.Of(Parts + source).Load().Run("Top", new RunOptions { Until = until });

    [Fact]
    public void Connections_repeat_filter_and_delay_and_each_part_has_its_own_streams()
    {
        RunResult result = Run("""
            [Model, Connect("ticker.Out", "all[*].In"), Connect("ticker.Out", "some[2 * i + j].In", For = "i in 0..2, j in 0..(i + 1)", If = "n > i + j", After = "j * 1.5")]
            public partial class Top
            {
                [Parameter] public int Length = 2;
                [Part] Ticker ticker;
                [Part(Count = nameof(Length))] Adder[] all;
                [Part(Count = "2 * Length")] Adder[] some;
            }
            """, until: 5);

        Assert.Equal([15, 15, 15, 0, 14, 3], "all[0] all[1] some[0] some[1] some[2] some[3]".Split(' ').Select(part => result[part + ".Sum"].Final));
        Assert.NotEqual(result["all[0].Drawn"].Mean, result["all[1].Drawn"].Mean);
    }

    [Fact]
    public void The_start_routine_makes_sets_up_and_wires_parts()
    {
        RunResult result = Run("""
            [Model(StopWhen = "adders[1].Sum >= 3")] public partial class Top
            {
                [Part] Ticker ticker;
                [Part] Adder[] adders;
                [TimeAverage] int Total => adders.Sum(adder => adder.Sum);
                [Start] void Begin() { ticker.Gap = 2; adders = [new(), new()]; for (int i = 0; i < 2; i++) Connect("ticker.Out", $"adders[{i}].In", after: i); }
            }
            """, until: 99);

        Assert.Equal((5, 7 / 5.0), (result.EndTime, result["Total"].Mean));
    }

    [Fact]
    public void A_change_without_a_message_is_seen_by_averages_and_activities()
    {
        RunResult result = Run("""
            [Module] public partial class Worker { public int Q; [Activity(If = "Q > 0", Duration = "1")] void Work() => Q--; }
            [Model, Connect("ticker.Out", "adder.In")] public partial class Top
            {
                [Part] Ticker ticker;
                [Part] Adder adder;
                [Part] Worker worker;
                [Start, Schedule(nameof(Meddle), After = "2.5")] void Begin() { }
                [Event] void Meddle() { adder.Clear(); worker.Q = 2; }
            }
            """);

        Assert.Equal((5.5 / 4, 0.5), (result["adder.Sum"].Mean, result["worker.Work.InProgress"].Mean));
    }

    [Fact]
    public void An_activity_that_reads_a_part_is_tested_after_that_parts_routines()
    {
        RunResult result = Run("""
            [Model, Connect("ticker.Out", "adder.In")] public partial class Top
            {
                [Part] Ticker ticker;
                [Part] Adder adder;
                bool isDone;
                [Activity(If = "!isDone && adder.Sum >= 3", Duration = "9")] void Work() => isDone = true;
            }
            """);

        Assert.Equal(0.5, result["Work.InProgress"].Mean);
    }

    [Fact]
    public void A_queue_that_parts_share_is_followed_in_each()
    {
        RunResult result = Run("""
            [Module] public partial class Filler { public Fifo<int> Line = new(); [Input] void In(int n) => Line.Enqueue(n); }
            [Module] public partial class Taker
            {
                [TimeAverage] public Fifo<int> Line = new();
                [Activity(If = "Line.Count >= 3", Duration = "9")] void Take() => Line.Clear();
            }
            [Model, Connect("ticker.Out", "filler.In")] public partial class Top
            {
                [Part] Ticker ticker;
                [Part] Filler filler;
                [Part] Taker taker;
                [Start] void Begin() => filler.Line = taker.Line;
            }
            """);

        Assert.Equal((0.75, 0.25), (result["taker.Line"].Mean, result["taker.Take.InProgress"].Mean));
    }

    [Fact]
    public void An_activity_in_a_part_takes_and_sends_messages()
    {
        RunResult result = Run("""
            [Module] public partial class Worker
            {
                readonly Fifo<int> line = new();
                bool busy;
                [Output] partial void Out(int n);
                [Input] void In(int n) => line.Enqueue(n);
                [Activity(If = "!busy && line.Count > 0", Duration = "n", End = nameof(Done))] int Work() { busy = true; return line.Dequeue(); }
                void Done(int n) { busy = false; Out(n); }
            }
            [Model, Connect("ticker.Out", "worker.In"), Connect("worker.Out", "adder.In")] public partial class Top { [Part] Ticker ticker; [Part] Worker worker; [Part] Adder adder; }
            """, until: 8);

        Assert.Equal((6, (2 + 9 + 6) / 8.0), (result["adder.Sum"].Final, result["adder.Sum"].Mean));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_generic_module_is_inherited_from_in_its_own_assembly_and_in_another(bool isApart)
    {
        const string Library = """
            [Module] public partial class Station<T>
            {
                [Parameter] public double Time = 1;
                [TimeAverage] protected int Busy;
                [Output] protected partial void Out(T item);
                [Input, Schedule(nameof(Load), With = "item")] void In(T item) { }
                [Event, Schedule(nameof(Unload), After = "Time", With = "item")] protected virtual void Load(T item) => Busy++;
                [Event] protected virtual void Unload(T item) { Busy--; Out(item); }
            }

            """;
        const string User = """
            [Module] public partial class Counting : Station<int>
            {
                [TimeAverage] int Loads;
                protected override void Load(int item) { base.Load(item); Loads++; }
            }
            [Module] public partial class Scrapping : Station<int>
            {
                [Schedule(nameof(Unload), After = "Time / 2", With = "item"), Schedule(nameof(Scrap), If = "item == 2", After = "0.25")]
                protected override void Load(int item) => base.Load(item);
                [Event, Cancel(nameof(Unload), With = "2")] void Scrap() => Busy--;
            }
            [Model, Connect("ticker.Out", "counting.In"), Connect("ticker.Out", "scrapping.In"), Connect("scrapping.Out", "adder.In")]
            public partial class Top { [Part] Ticker ticker; [Part] Counting counting; [Part] Scrapping scrapping; [Part] Adder adder; }
            """;
        TestProject project = isApart ? new TestProject([new SourceFile("User.cs", User)], library: TestProject.Of(Parts + Library)) : TestProject.Of(Parts + Library + User);
        RunResult result = project.Load().Run("Top", new RunOptions { Until = 4 });

        Assert.Equal((0.75, 1.5, 1.25 / 4, 4), (result["counting.Busy"].Mean, result["counting.Loads"].Mean, result["scrapping.Busy"].Mean, result["adder.Sum"].Final));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_input_that_is_optional_or_fed_by_its_own_module_needs_no_connection(bool isApart)
    {
        const string Library = """
            [Module] public partial class Gate
            {
                [Output] protected partial void Ask();
                [Input] protected void Answer() { }
                [Input] void In() => Ask();
                [Input(Optional = true)] void Reset() { }
            }
            [Module, Connect(nameof(Ask), nameof(Answer))] public partial class OpenGate : Gate { }

            """;
        const string User = "[Model] public partial class Top { [Part] OpenGate gate; }";
        TestProject project = isApart ? new TestProject([new SourceFile("User.cs", User)], library: TestProject.Of(Library)) : TestProject.Of(Library + User);

        Assert.Contains("'gate.In'", Assert.Single(project.Problems(), found => found.Id.StartsWith("CSIM", StringComparison.Ordinal)).Message);
    }

    [Theory]
    [InlineData("[Model, Connect(\"t.Out\", \"a[2].In\")] public partial class Top { [Part] Ticker t; [Part(Count = \"2\")] Adder[] a; }", "There is no part 'a[2]'")]
    [InlineData("[Model] public partial class Top { [Part] Ticker t; [Part] Adder a; [Start] void Begin() => Connect(\"t.Out\", \"a.Inn\"); }", "Did you mean 'In'")]
    [InlineData("[Model] public partial class Top { [Part] Ticker[] t = [new(), new() { Gap = -1 }]; }", "t[1].Begin")]
    [InlineData("[Model] public partial class Top { [Part] Ticker t; [Part] Ticker u; [Start] void Begin() => u = t; }", "already a part")]
    [InlineData("[Model, Connect(\"A\", \"B\"), Connect(\"B\", \"A\")] public partial class Top { [Input] partial void A(); [Output] partial void B(); }", "go round in a loop")]
    [InlineData("[Model, Connect(\"B\", \"A\")] public partial class Top { [Start] void Begin() => B(); [Input] void A() => B(); [Output] partial void B(); }", "without the clock moving")]
    public void A_fault_names_the_part(string source, string message) => Assert.Contains(message, Assert.Throws<SimulationException>(() => Run(source)).Message);

    [Theory]
    [InlineData("[Model] public partial class Top { [Part] string s; }", "CSIM040", "marked [Module]")]
    [InlineData("[Model] public partial class Top { [Output] void Out() { } }", "CSIM040", "partial method")]
    [InlineData("[Model, Connect(\"tt.Out\", \"a.In\")] public partial class Top { [Part] Ticker t; [Part] Adder a; }", "CSIM041", "no part 'tt'")]
    [InlineData("[Model, Connect(\"a.In\", \"a.In\")] public partial class Top { [Part] Adder a; }", "CSIM041", "is an input")]
    [InlineData("[Model, Connect(\"t.Out\", \"a.In\")] public partial class Top { [Part] Ticker t; [Part] Adder[] a; }", "CSIM041", "needs an index")]
    [InlineData("[Model, Connect(\"t.Out\", \"In\")] public partial class Top { [Part] Ticker t; [Input] void In(double x) { } }", "CSIM041", "'t.Out' (int) and 'In' (double)")]
    [InlineData("[Model, Connect(\"t.Out\", \"a[j].In\", For = \"k in 0..2\")] public partial class Top { [Part] Ticker t; [Part] Adder[] a; }", "CSIM005", "'j'")]
    [InlineData("[Model] public partial class Top { [Part] Adder a; }", "CSIM060", "'a.In'")]
    [InlineData("[Model] public partial class Top { enum S { A } [State] S s; [Timeout(S.A, S.A)] void T() { } }", "CSIM042", "has no timer")]
    [InlineData("[Model] public partial class Top { enum S { A } [State] S s; [Timeout(S.A, 0, After = \"1\")] void T() { } }", "CSIM042", "must be a member of 'S'")]
    [InlineData("[Model] public partial class Top { enum S { A } [State] S s; [Timeout(S.A, S.A, After = \"1\")] void T() => s = S.A; }", "CSIM042", "Only a transition")]
    [InlineData("[Model] public partial class Top { enum S { A } [State] S s; [Timeout(S.A, S.A, After = \"1\", Then = \"1 + 1\")] void T() { } }", "CSIM005", "Then does not compile")]
    [InlineData("[Model] public partial class Top { enum S { A } [State] S s; [Timeout(S.A, S.A, After = \"1\", Probability = \"0.5\"), Timeout(S.A, S.A, Probability = \"0.4\")] void T() { } }", "CSIM063", "add up to 0.9")]
    public void A_mistake_is_found_at_build_time(string source, string id, string message)
    {
        Problem problem = Assert.Single(TestProject.Of(Parts + source).Problems(), found => found.Id.StartsWith("CSIM", StringComparison.Ordinal));

        Assert.Equal(id, problem.Id);
        Assert.Contains(message, problem.Message);
    }
}
