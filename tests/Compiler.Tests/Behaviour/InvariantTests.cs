using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

/// <summary>Invariants in a run. The line that a fault must name is marked <c>// here</c>.</summary>
public class InvariantTests
{
    private const string Server = """
        [TimeAverage] int Q;
        [TimeAverage] int M = 1;
        [TimeAverage] double Share => 1.0 / (1 + Q);
        [Start, Schedule(nameof(Arrive), After = "2")] void Begin() { }
        [Event, Schedule(nameof(Arrive), After = "Exp(5)"), Schedule(nameof(Load), If = "M > 0")] void Arrive() => Q++;
        [Event, Schedule(nameof(Unload), After = "Uniform(3, 5)")] void Load() { M--; Q--; }
        [Event, Schedule(nameof(Load), If = "Q > 0")] void Unload() => M++;
        """;

    private static readonly RunOptions Checked = new() { Until = 5000, Seed = 77, Check = true };

    [Theory]
    [InlineData("[Invariant] bool Rule => M == 0;", "Begin", 0, "'Rule' does not hold")]
    [InlineData("[Invariant] bool Rule => Q == 0;", "Arrive", 2, "'Rule' does not hold")]
    [InlineData("[Invariant, Name(\"M > 0\")] bool Rule => M > 0;", "Load", 2, "'M > 0' does not hold")]
    [InlineData("[Invariant] bool @event => 1 / M > 0;", "Load", 2, "'event' cannot be tested. DivideByZeroException")]
    public void The_first_failure_ends_a_checked_run_and_no_other(string invariant, string routine, double clock, string cause)
    {
        var file = new SourceFile("Model.cs", ModelBody.InClass($"{Server}\n[Invariant] bool Sound => Q >= 0;\n{invariant} // here"));
        LoadedProject project = new TestProject([file]).Load();

        SimulationException fault = Assert.Throws<SimulationException>(() => project.Run("Shop", Checked));

        Assert.Equal((routine, $"{file.FullPath}:{file.LineOf("// here")}", clock, 77, 1), (fault.Event, fault.Place, fault.Clock, fault.Seed, fault.Replication));
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
        Assert.Equal(5000, TracedRun.Of(project, "Shop", Checked with { Check = false }).Result.EndTime);
    }

    [Fact]
    public void Checking_changes_no_result()
    {
        LoadedProject project = TestProject.Of(ModelBody.InClass(Server + "[Invariant] bool Sound => Q >= 0 && M is 0 or 1 && Now >= 0;", "Warmup = 100")).Load();

        RunResult plain = project.Run("Shop", Checked with { Check = false });

        Assert.All([project.Run("Shop", Checked), TracedRun.Of(project, "Shop", Checked).Result], result =>
        {
            Assert.Equal(plain.Events, result.Events);
            Assert.Equal(plain.Statistics.Select(s => (s.Name, s.Mean, s.Min, s.Max)), result.Statistics.Select(s => (s.Name, s.Mean, s.Min, s.Max)));
        });
    }

    [Fact]
    public void Every_replication_is_checked()
    {
        LoadedProject project = TestProject.Of("""
            [Model] public partial class Shop { [Parameter] public int Number; [Invariant] bool Early => Number < 3; [Start] void Begin() { } }
            static class Probe
            {
                static int made;
                public static RunResult Run() => Shop.Replicate(shop => shop.Number = ++made, new RunOptions { Replications = 5, Threads = 1, Check = true });
            }
            """).Load();

        Assert.Equal(3, Assert.Throws<SimulationException>(project.Probe<RunResult>).Replication);
    }

    [Theory]
    [InlineData("[Invariant] int Rule => Q;", "Rule", "must be a bool property")]
    [InlineData("[Invariant] bool? Rule => Q > 0;", "Rule", "must be a bool property")]
    [InlineData("[Invariant] static bool Rule => true;", "Rule", "is static")]
    [InlineData("[Invariant] bool Rule { set { } }", "Rule", "cannot be read")]
    [InlineData("[Invariant] bool Rule => Q++ > 0;", "Q", "changes 'Q'")]
    [InlineData("[Invariant] bool Rule => Reset(); bool Reset() { (M, _) = (1, 2); return true; }", "M", "changes 'M'")]
    [InlineData("int[] n = [0]; [Invariant] bool Rule => (n[0] = 1) > 0;", "n", "changes 'n'")]
    [InlineData("Fifo<int> line = new(); [Invariant] bool Rule => line.Dequeue() > 0;", "line", "changes 'line'")]
    [InlineData("int[] n = [0]; [Invariant] bool Rule { get { Array.Sort(n); return true; } }", "n", "changes 'n'")]
    [InlineData("[Invariant] bool Rule => Exp(1) > 0;", "Exp", "draws a random number")]
    [InlineData("RandomStream dice = new(); [Invariant] bool Rule => dice.Exp(1) > 0;", "dice", "draws a random number")]
    [InlineData("[Invariant] bool Rule => CancelUnload();", "CancelUnload", "cancels an event")]
    public void What_cannot_be_an_invariant_is_an_error(string members, string underlined, string cause)
    {
        Problem problem = Assert.Single(TestProject.Of(ModelBody.InClass(Server + members)).Problems(Microsoft.CodeAnalysis.DiagnosticSeverity.Error));

        Assert.Equal(("CSIM007", underlined), (problem.Id, problem.Underlined));
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("record struct Job(int Size) { public int Twice => 2 * Size; } Job job = new(1); [Invariant] bool Rule => job.Twice > 0;")]
    [InlineData("HashSet<int> held = []; [Invariant] bool Rule => held.IsSubsetOf([1, 2]) && !held.Reverse().Any();")]
    [InlineData("int[] n = [0]; [Invariant] bool Rule { get { List<int> seen = []; seen.Add(Q); n.ToList().Sort(); return seen.Count > 0; } }")]
    public void Reading_is_no_error_however_it_is_done(string members) =>
        Assert.Equal(5000, ModelBody.Run(Server + members, Checked).EndTime);
}
