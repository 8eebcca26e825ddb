using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Checks;

/// <summary>Each case edits a correct workstation: pairs of old and new text. MORE stands for further members.</summary>
public class ActivityCheckTests
{
    private const string Workstation = """
        [Model(Scan = Scan.ThreePhase)] partial class Shop
        {
            [TimeAverage] int Q;
            int C = 1, M = 1;
            MORE
            [Start] void Begin() { ListCreate(); }
            [Activity(If = "C > 0", Duration = "Exp(6)", End = nameof(Created))] void Create() { C--; }
            void Created() { C++; Q++; ListCreate(); ListProcess(); }
            [Activity(If = "M > 0 && Q > 0", Duration = "Uniform(4, 6)", End = nameof(Processed))] void Process() { M--; Q--; }
            void Processed() { M++; ListProcess(); }
        }
        """;

    private const string Failing = """int F = 1; [Activity(If = "F > 0", Duration = "Exp(50)", End = nameof(Failed))] void Fail() => F--; void Failed() { F++; """;

    private const string Spare = """int S = 1; [Activity(If = "S > 0 && Q > 0", Duration = "3", End = nameof(Helped))] void Help() { S--; Q--; } void Helped() => S++; """;

    [Theory]
    [InlineData("CSIM140", "M++", "Processed changes M, but does not list Process. It is left waiting: Create, Created, Create, Process, Created, Create, Processed. Then M is 1 and Q is 1", "ThreePhase", "CandidateList", "M++; ListProcess();", "M++;")]
    [InlineData("CSIM140", "Q++", "Created changes Q, but does not list Process.", "ThreePhase", "CandidateList", "ListCreate(); ListProcess();", "ListCreate();")]
    [InlineData("CSIM140", "Begin", "Create is missing from what Begin lists", "ThreePhase", "CandidateList", "{ ListCreate(); }", "{ }")]
    [InlineData("CSIM140", "ListProcess()", "Process is listed too few times", "ThreePhase", "CandidateList", "Q++", "Q += 2", "M = 1", "M = 2")]
    [InlineData("CSIM141", "\"M > 0 && Q > 0\"", "Process can never begin: 'M > 0 && Q > 0' is never true, because M is always 0.", "M = 1", "M")]
    [InlineData("CSIM141", "\"C > 0\"", "Create can never begin", "C = 1", "C")]
    [InlineData("CSIM141", "\"M > 1 && Q > 0\"", "is false in every state", "MORE", "[Activity(If = \"M > 1 && Q > 0\")] void Pair() => Q--;")]
    [InlineData("CSIM142", "\"C > 0\"", "Beginning 'Create' changes nothing that its condition reads", "{ C--; }", "{ }")]
    [InlineData("CSIM142", "Create", "'Create' has no condition", "If = \"C > 0\", ", "", "C--;", "", "C++;", "", "C = 1, ", "")]
    [InlineData("CSIM142", "\"M > 0 && Q > 0\"", "Create, Created, Create, Process. From then on it begins again and again", "M--; Q--;", "Q++;")]
    [InlineData("CSIM142", "\"M > 0 && Q > 0\"", "Process tests M but does not take from it", "M--;", "")]
    [InlineData("CSIM143", "\"M > 0 && Q > 0\"", "Process takes M, and nothing returns it", "M++;", "")]
    [InlineData("CSIM143", "Processed", "Create, Created, Create, Process, Processed. Then M is 19 instead of 20", "M = 1", "M = 20", "M++;", "if (Bernoulli(0.9)) M++;")]
    [InlineData("CSIM143", "Failed", "what cancels it must return its tokens", "MORE", Failing + "CancelProcess(); }")]
    [InlineData("CSIM144", "Now", "reads the clock", "&& Q > 0", "&& Q > 0 && Now > 9")]
    [InlineData("CSIM144", "M > 0 && Q > 0 && Open", "reads the clock", "&& Q > 0", "&& Q > 0 && Open", "MORE", "bool Open => Now % 24 < 8;")]
    [InlineData("CSIM145", "off = away[(int)(Now / 8) % 2]", "only when Create begins", "M > 0", "M > off", "C--;", "C--; off = away[(int)(Now / 8) % 2];", "MORE", "int off; readonly int[] away = [0, 1];")]
    [InlineData("CSIM146", "Bernoulli(0.5)", "draws a random number", "&& Q > 0", "&& Q > 0 && Bernoulli(0.5)")]
    [InlineData("CSIM147", "began = Now", "Process can overwrite began while an earlier Process", "M = 1", "M = 2", "M--;", "M--; began = Now;", "M++;", "M++; Time.Add(Now - began);", "MORE", "double began; readonly Tally Time = new();")]
    [InlineData("CSIM130", "Q--", "Q can reach -1: Create, Process.", "Q > 0", "Q >= 0")]
    [InlineData("CSIM130", "Q -= 2", "Q can reach -1: Create, Created, Create, Process.", "Q--", "Q -= 2")]
    [InlineData("CSIM114", "Normal(5, 3)", "can be negative", "Uniform(4, 6)", "Normal(5, 3)")]
    [InlineData("CSIM112", "tests++", "changes 'tests'", "C > 0", "C > 0 && tests++ >= 0", "MORE", "int tests;")]
    [InlineData("CSIM116", "C / 2", "divides whole numbers", "Exp(6)", "Exp(6) + C / 2")]
    [InlineData("CSIM123", "Process()", "its condition is not tested", "M++;", "M++; if (Q > 0) { Process(); M++; }")]
    [InlineData("CSIM124", "Made", "is set to zero", "C > 0", "C > 0 && Made < 9", "Q++;", "Q++; Made++;", "MORE", "[Counter] int Made;")]
    [InlineData("CSIM101", "Break", "Nothing schedules 'Break'", "MORE", "[Event] void Break() { }")]
    [InlineData("CSIM135", "Create", "From then on Create, Created repeats", "Exp(6)", "0", "Q++;", "if (Q < 1) Q++;", "ThreePhase", "AfterEachEvent")]
    [InlineData("CSIM137", "Short", "'Short' can be broken: Create, Created, Create.", "MORE", "[Invariant] bool Short => Q + M - C < 2;")]
    public void A_mistake_is_one_warning(string id, string underlined, string message, params string[] edits)
    {
        Problem finding = Assert.Single(Edited(edits).Findings());

        Assert.Equal((id, underlined), (finding.Id, finding.Underlined));
        Assert.Contains(message, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ThreePhase", "CandidateList", "&& Q > 0", "&& Q > 0 && Bernoulli(0.5)")]
    [InlineData("ThreePhase", "CandidateList", " && Q > 0", "", "Q++;", "", "Q--;", "Q++;", "M++; ListProcess();", "M++; Q--;")]
    [InlineData("Exp(6)", "4", "Uniform(4, 6)", "6", "Q++;", "if (Q < 1) Q++;", "ThreePhase", "AfterEachEvent")]
    [InlineData("Exp(6)", "7", "MORE", Spare, "Q++;", "Q++; S = 1;", "S++", "S = 1", "S--", "S = 0")]
    [InlineData("Exp(6)", "7", "void Processed() { M++; ListProcess(); }", "void Processed() => M++; " + Spare)]
    [InlineData("MORE", Failing + "if (CancelProcess()) M++; }")]
    [InlineData("M--;", "M--; u = Uniform(0, 1);", "M++;", "M++; if (u > 0.9) Q++;", "MORE", "double u;")]
    [InlineData("C++;", "if (--left > 0) C++;", "Q > 0", "Q >= 2", "Q--", "Q -= 2", "MORE", "int left = 5;")]
    [InlineData("MORE", Spare + "[Parameter] public bool On;", "S > 0", "On && S > 0")]
    [InlineData("M > 0", "free.Count > 0", "M--", "free.Pop()", "M++", "free.Push(1)", ", M = 1", "", "MORE", "readonly System.Collections.Generic.Stack<int> free = new([1]);")]
    public void A_correct_model_has_no_warning(params string[] edits) => Assert.Empty(Edited(edits).Findings());

    [Theory]
    [InlineData("ThreePhase")]
    [InlineData("AfterEachEvent")]
    [InlineData("CandidateList")]
    public void The_workstation_is_proved_right(string rule)
    {
        CheckReport report = Assert.Single(Edited(["ThreePhase", rule]).Reports());

        Assert.Empty(report.Findings);
        Assert.All(report.Conclusions, conclusion => Assert.Equal(Certainty.Proved, conclusion.Certainty));
        Assert.Contains("No count goes below zero (Q, C, M): proved, barring rounding ties.", report.Conclusions.Select(conclusion => conclusion.Text));
    }

    /// <summary>The invariant breaks at the first beginning of B, so its sequence shows what ran before.</summary>
    [Theory]
    [InlineData("Scan.ThreePhase", "", "", "Feed, Tick, Fed, Ticked, A, A, B")]
    [InlineData("Scan.AfterEachEvent", "", "", "Feed, Tick, Fed, A, A, B")]
    [InlineData("Scan.ThreePhase", "", ", Priority = -1", "Feed, Tick, Fed, Ticked, A, B")]
    [InlineData("Scan.ThreePhase", ", Weight = \"1\"", ", Weight = \"9\"", "Feed, Tick, Fed, Ticked, A, B")]
    [InlineData("Scan.ThreePhase", ", Weight = \"1\"", ", Weight = \"2 - Q > 1 ? 1 : 0\"", "Feed, Tick, Fed, Ticked, A, A, B")]
    public void A_sequence_follows_the_scanning_rule(string rule, string first, string second, string sequence)
    {
        TestProject project = Expect.Class(
            $$"""
            int F = 1, T = 1, Q, R, done;
            [Activity(If = "F > 0", Duration = "1", End = nameof(Fed))] void Feed() => F--;
            void Fed() => Q += 2;
            [Activity(If = "T > 0", Duration = "1", End = nameof(Ticked))] void Tick() => T--;
            void Ticked() { }
            [Activity(If = "Q > 0", Duration = "5"{{first}})] void A() { Q--; R++; }
            [Activity(If = "R > 0 && Q < 2", Duration = "5"{{second}})] void B() { R--; done++; }
            [Invariant] bool Idle => done == 0;
            """,
            $"Scan = {rule}");

        Assert.Equal($"The invariant 'Idle' can be broken: {sequence}.", Assert.Single(project.Findings()).Message);
    }

    [Fact]
    public void A_cancel_removes_the_instance_that_began_first()
    {
        TestProject project = Expect.Class("""
            readonly int[] W = [1, 1];
            int rung = -1;
            [Start, Schedule(nameof(Hush), After = "1")] void Begin() { }
            [Event, Cancel(nameof(Wait))] void Hush() { }
            [Activity(Over = "0..2", If = "W[k] > 0", Duration = "9 - k", End = nameof(Ring))] void Wait(int k) => W[k]--;
            void Ring(int k) => rung = k;
            [Invariant] bool Silent => rung < 0;
            """);

        Assert.EndsWith("Wait(0), Wait(1), Hush, Ring(1).", Assert.Single(project.Findings()).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("(k + 1) % 3", "k", "deadlock: Take(0), Take(1), Take(2), ")]
    [InlineData("k == 2 ? k : k + 1", "k % 2", null)]
    public void Diners_deadlock_unless_one_takes_the_other_fork_first(string second, string first, string? message)
    {
        TestProject project = Expect.Class($$"""
            readonly int[] forks = [1, 1, 1], hungry = [1, 1, 1], holding = new int[3];
            [Activity(Over = "0..3", If = "hungry[k] > 0 && forks[{{first}}] > 0", Duration = "Exp(1)", End = nameof(Took))] void Take(int k) { hungry[k]--; forks[{{first}}]--; }
            void Took(int k) => holding[k]++;
            [Activity(Over = "0..3", If = "holding[k] > 0 && forks[{{second}}] > 0", Duration = "Exp(1)", End = nameof(Ate))] void Eat(int k) { holding[k]--; forks[{{second}}]--; }
            void Ate(int k) { hungry[k]++; forks[{{first}}]++; forks[{{second}}]++; }
            """);

        Assert.Equal(message is null ? [] : [("CSIM134", true)], project.Findings().Select(finding => (finding.Id, finding.Message.Contains(message ?? "", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("[Start, Schedule(nameof(Arrive))] void Begin() { } [Event, Schedule(nameof(Arrive), After = \"Exp(9)\")] void Arrive() => Q[0]++;")]
    public void The_last_queue_of_a_line_only_collects(string source) => Assert.Empty(Expect.Class($$"""
        readonly int[] Q = [3, 0, 0], M = [1, 1];
        {{source}}
        [Activity(Over = "0..2", If = "M[k] > 0 && Q[k] > 0", Duration = "Exp(1)", End = nameof(Served))] void Serve(int k) { M[k]--; Q[k]--; }
        void Served(int k) { M[k]++; Q[k + 1]++; }
        """).Findings());

    private static TestProject Edited(string[] edits)
    {
        TestProject project = TestProject.Of(Expect.Edited(Workstation, edits));
        Assert.Empty(project.Problems(Microsoft.CodeAnalysis.DiagnosticSeverity.Error));
        return project;
    }
}
