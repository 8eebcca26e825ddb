using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Checks;

/// <summary>Each case edits a correct single server: pairs of old and new text. MORE stands for further members.</summary>
public class BehaviourTests
{
    private const string Server = """
        [Model] partial class Shop
        {
            [TimeAverage] int Q;
            [TimeAverage] int M = 1;
            MORE
            [Start, Schedule(nameof(Arrive))] void Begin() { }
            [Event, Schedule(nameof(Arrive), After = "Exp(5)"), Schedule(nameof(Load), If = "M > 0")] void Arrive() { Q++; }
            [Event, Schedule(nameof(Unload), After = "Uniform(4, 6)")] void Load() { M--; Q--; }
            [Event, Schedule(nameof(Load), If = "Q > 0")] void Unload() { M++; }
        }
        """;

    [Theory]
    [InlineData("CSIM130", "\"Q >= 0\"", "Q can reach -1: Arrive, Load, Unload, Load.", "Q > 0", "Q >= 0")]
    [InlineData("CSIM130", "Schedule(nameof(Load))", "M can reach -1: Arrive, Load, Arrive, Load.", ", If = \"M > 0\"", "")]
    [InlineData("CSIM130", "\"M > 0\"", "M can reach -1: Arrive, Load, Arrive, Unload, Load, Arrive, Unload, Arrive, Load, Load. These last events fall at the same time", "Exp(5)", "4", "Uniform(4, 6)", "6")]
    [InlineData("CSIM130", "\"M > 0\"", "M can reach -1: Arrive, Load, Arrive, Unload, Arrive, Load, Load.", "Exp(5)", "1 + Discrete([1, 1])", "Uniform(4, 6)", "2 + Poisson(1)")]
    [InlineData("CSIM130", "\"Q > 0 || Now > 20\"", "Q can reach -1", "Q > 0", "Q > 0 || Now > 20")]
    [InlineData("CSIM130", "\"Q >= 0\"", "Load can take from line while it is empty: Arrive, Load, Unload, Load.", "Q > 0", "Q >= 0", "MORE", "readonly Fifo<double> line = new();", "Q++;", "Q++; line.Enqueue(Now);", "M--;", "line.Dequeue(); M--;")]
    [InlineData("CSIM130", "Q--", "Q can reach -1: Arrive, Load, Leave.", "Uniform(4, 6)", "10", "\"M > 0\")", "\"M > 0\"), Schedule(nameof(Leave), After = \"6\")", "\"Q > 0\")", "\"Q > 0\"), Cancel(nameof(Leave))", "MORE", "[Event] void Leave() => Q--;")]
    [InlineData("CSIM131", "\"M > 0\"", "Load takes M, and nothing returns it: Arrive, Load, Unload, Arrive.", "{ M++; }", "{ }")]
    [InlineData("CSIM131", "\"!Busy\"", "Load takes Busy, and nothing returns it: Arrive, Load.", "M > 0", "!Busy", "M--", "Busy = true", "M++;", "", "[TimeAverage] int M = 1;", "bool Busy;")]
    [InlineData("CSIM132", "\"M > 0\"", "M is only ever increased", "M--", "M = M + 1")]
    [InlineData("CSIM133", "Unload", "Arrive, Load, Arrive, Unload. Then M is 1 and Q is 1, so Load could run", ", Schedule(nameof(Load), If = \"Q > 0\")", "")]
    [InlineData("CSIM134", "\"M > 0\"", "deadlock: Arrive, Load, Fail, Arrive. Then Load can never take from Q again", "Begin() { }", "Begin() { ScheduleFail(Exp(100)); }", "MORE", "[Event, Cancel(nameof(Unload))] void Fail() { }")]
    [InlineData("CSIM135", "\"M == 0\"", "Arrive, Try, Load, Arrive. From then on Try repeats", "Schedule(nameof(Load), If = \"M > 0\")", "Schedule(nameof(Try))", "MORE", "[Event, Schedule(nameof(Load), If = \"M > 0 && Q > 0\", Priority = -1), Schedule(nameof(Try), If = \"M == 0\")] void Try() { }")]
    [InlineData("CSIM136", "Schedule(nameof(Unload), After = \"6\")", "That leaves Q at 1, and the other order at 0.", "Exp(5)", "2", "Uniform(4, 6)", "6", "> 0\")", "> 0\", Priority = -1)", "Q++;", "if (Q < 1) Q++;")]
    [InlineData("CSIM137", "Short", "'Short' can be broken: Arrive, Load, Arrive, Arrive, Arrive.", "MORE", "[Invariant] bool Short => Q < 3;")]
    [InlineData("CSIM110", "\"!Busy\"", "always true after Arrive: Busy is always false", "M > 0", "!Busy", "M--;", "", "M++", "Busy = false", "[TimeAverage] int M = 1;", "bool Busy;")]
    [InlineData("CSIM110", "\"M + B == N\"", "because M + B is always N", "M--", "M--; B++", "M++", "M++; B--", "Begin() { }", "Begin() { M = N; }", "After = \"Exp(5)\"", "If = \"M + B == N\", After = \"Exp(5)\"", "MORE", "int B; [Parameter] public int N = 3;")]
    [InlineData("CSIM111", "\"B > 1\"", "never true after Arrive, because M + B is always 1", "M--", "M--; B++", "M++", "M++; B--", "\"M > 0\")", "\"M > 0\"), Schedule(nameof(Alarm), If = \"B > 1\")", "MORE", "int B; [Event] void Alarm() { }")]
    [InlineData("CSIM111", "\"Level > 5\"", "never true", "Q++;", "Q++; if (Level < 5) Level++;", "\"M > 0\")", "\"M > 0\"), Schedule(nameof(Alarm), If = \"Level > 5\")", "MORE", "int Level; [Event] void Alarm() { }")]
    [InlineData("CSIM114", "Normal(5, 3)", "can be negative, which ends the run: Arrive, Load.", "Uniform(4, 6)", "Normal(5, 3)")]
    [InlineData("CSIM114", "Uniform(1, 3) - 2", "when Load gets here", "Uniform(4, 6)", "Uniform(1, 3) - 2", "Q++;", "Q++; hidden();", "MORE", "readonly Action hidden = () => { };")]
    [InlineData("CSIM115", "Uniform(6, 4)", "min is greater than max", "Uniform(4, 6)", "Uniform(6, 4)")]
    [InlineData("CSIM115", "Triangular(1, 9, Top)", "The order is min, mode, max", "Uniform(4, 6)", "Triangular(1, 9, Top)", "MORE", "[Parameter] public double Top = 4;")]
    [InlineData("CSIM117", "Seen[Q]", "Seen[3] does not exist, which ends the run: Arrive, Load, Arrive, Arrive, Arrive.", "Q++;", "Q++; Seen[Q]++;", "MORE", "[Counter] readonly int[] Seen = new int[3];")]
    public void A_mistake_is_one_warning(string id, string underlined, string message, params string[] edits)
    {
        Problem finding = Assert.Single(Edited(edits).Findings(), found => found.Id != "CSIM106");

        Assert.Equal((id, underlined), (finding.Id, finding.Underlined));
        Assert.Contains(message, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Exp(5)", "4", "Uniform(4, 6)", "6", "> 0\")", "> 0\", Priority = -1)")]
    [InlineData("Exp(5)", "4", "Uniform(4, 6)", "6", "{ M--; Q--; }", "{ go = M > 0 && Q > 0; if (go) { M--; Q--; } }", "Unload), After", "Unload), If = \"go\", After", "MORE", "bool go;")]
    [InlineData("Exp(5)", "7", ", If = \"M > 0\"", "", ", Schedule(nameof(Load), If = \"Q > 0\")", "")]
    [InlineData("Uniform(4, 6)", "Math.Max(0.1, Normal(5, 3))")]
    [InlineData("Uniform(4, 6)", "Normal(5, 3, atLeast: 0)")]
    [InlineData("Uniform(4, 6)", "Normal(50, 3)")]
    [InlineData("After = \"Exp(5)\"", "If = \"Now < 480\", After = \"Exp(5)\"")]
    [InlineData("Q++;", "Q++; work.Enqueue(Exp(4));", "Uniform(4, 6)", "work.Peek()", "M++;", "M++; work.Dequeue();", "MORE", "readonly Fifo<double> work = new();")]
    [InlineData("Q++;", "Q++; Stock -= 1 + Discrete([1, 1]);", "M++;", "M++; Stock++;", "MORE", "int Stock = 2; [TimeAverage] int Owed => Math.Max(0, -Stock);")]
    [InlineData("After = \"Exp(5)\"", "If = \"Rate > 0\", After = \"Exp(1 / Rate)\"", "MORE", "[Parameter] public double Rate = 0.1;")]
    [InlineData("M--", "M += Wrong ? 1 : -1", "MORE", "[Parameter] public bool Wrong;")]
    [InlineData("M--", "Change(-1)", "M++", "Change(1)", "MORE", "void Change(int by) => M += by;")]
    [InlineData("M--", "Take(1)", "M++", "Take(-1)", "MORE", "void Take(int count) => M -= count;")]
    public void A_correct_model_has_no_warning(params string[] edits) => Assert.Empty(Edited(edits).Findings());

    [Fact]
    public void The_single_server_is_proved_right()
    {
        CheckReport report = Assert.Single(TestProject.Of(Generation.ExampleModels.SingleServer).Reports());

        Assert.Empty(report.Findings);
        Assert.All(report.Conclusions, conclusion => Assert.Equal(Certainty.Proved, conclusion.Certainty));
        Assert.Contains("No count goes below zero (Q, M, arrivals): proved, barring rounding ties.", report.Conclusions.Select(conclusion => conclusion.Text));
    }

    [Theory]
    [InlineData("cannot be followed", "Uniform(4, 6)", "hidden()", "Q > 0", "Q >= 0", "MORE", "readonly Func<double> hidden = () => 1;")]
    [InlineData("depends on rounding", "Exp(5)", "0.1", "Uniform(4, 6)", "0.3")]
    public void What_is_not_understood_gets_neither_a_warning_nor_a_proof(string reason, params string[] edits)
    {
        CheckReport report = Assert.Single(Edited(edits).Reports());

        Assert.Empty(report.Findings);
        Assert.DoesNotContain(report.Conclusions, conclusion => conclusion.Certainty == Certainty.Proved);
        Assert.Contains(report.Conclusions, conclusion => conclusion.Certainty == Certainty.NotUnderstood && conclusion.Text.Contains(reason, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Unload 0, Q > 0, ", ", If = \"Q > 0\"", "")]
    [InlineData("Arrive 1 Unload 0, , -1", "Exp(5)", "4", "Uniform(4, 6)", "6")]
    public void A_remedy_names_its_edges(string expected, params string[] edits)
    {
        Remedy remedy = Assert.Single(Assert.Single(Assert.Single(Edited(edits).Reports()).Findings).Remedies);

        Assert.Equal(expected, FormattableString.Invariant($"{string.Join(' ', remedy.Edges.Select(edge => $"{edge.Routine} {edge.Index}"))}, {remedy.Guard}, {remedy.Priority}"));
    }

    [Fact]
    public void Two_processes_that_wait_for_each_other_deadlock()
    {
        SourceFile table = TableModel.Of(
            "Initialize | A = B = 1; WantA = WantB = 0 | | Exp(1) | | TakeA", " | | | Exp(1) | | TakeB",
            "TakeA | A-- | | Exp(1) | | NeedB", "NeedB | WantB++ | B > 0 | | | Swap1", "Swap1 | WantB--; A++ | | | | ",
            "TakeB | B-- | | Exp(1) | | NeedA", "NeedA | WantA++ | A > 0 | | | Swap2", "Swap2 | WantA--; B++ | | | | ");

        Assert.Matches("deadlock: Take., Take., Need., Need.. Then no event is left, while A is 0 and B is 0", Assert.Single(new TestProject([table]).Findings()).Message);
    }

    [Fact]
    public void A_fault_at_the_end_of_a_long_line_is_found_in_its_cell()
    {
        SourceFile table = TableModel.Of(
            "Initialize | n = 15; For k = 1~n { Q[k] = 0; M[k] = 1 } | | | 1 | Enter",
            "Enter(k) | Q[k]++ | k = 1 | Exp(5) | 1 | Enter", " | | M[k] > 0 | | k | Load",
            "Load(k) | Q[k]--; M[k]-- | | Exp(4) | k | Unload",
            "Unload(k) | M[k]++ | Q[k] > 0 or k = n | | k | Load", " | | k < n | | k + 1 | Enter");

        Assert.Matches(@"^Cell C7: Q\[15\] can reach -1: Enter\(1\), .*Load\(15\), Unload\(15\), Load\(15\)\.", Assert.Single(new TestProject([table]).Findings()).Message);
    }

    [Fact]
    public void An_invariant_row_is_explored_and_tested_in_a_run()
    {
        var project = new TestProject([TableModel.Of("Initialize | Q = 0; Until = 9 | | | | Tick", "Tick | Q++ | | 1 | | Tick", "Invariant | Q ≥ 0 | | | | ", " | | Q < 3 | | | ")]);

        Assert.Equal("Cell C6: The invariant 'Q < 3' can be broken: Tick, Tick, Tick.", Assert.Single(project.Findings()).Message);
        Assert.Matches("cell C6.*clock 2.*Q < 3", Assert.Throws<SimulationException>(() => project.Load().Run("Shop", new RunOptions { Check = true })).Message);
    }

    [Fact]
    public void The_checks_honour_cancellation() =>
        Assert.Throws<OperationCanceledException>(() => CheckedModel.Of(Edited([]).Models().Single(), new CancellationToken(canceled: true)));

    private static TestProject Edited(string[] edits) => TestProject.Of(Expect.Edited(Server, edits));
}
