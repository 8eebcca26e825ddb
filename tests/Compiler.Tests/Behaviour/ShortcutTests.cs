using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Behaviour;

/// <summary>Shortcuts that random models seldom reach.</summary>
public class ShortcutTests
{
    [Theory]
    [InlineData(0, 1234)]
    [InlineData(-1, 1324)]
    public void Held_edges_keep_their_order_around_the_calls_of_their_events(int priority, int order)
    {
        RunResult result = ModelBody.Run($$"""
            [Result] int Order;
            [Start, Schedule(nameof(Fork), After = "1")] void Begin() { }
            [Event, Schedule(nameof(Last), Priority = 1), Schedule(nameof(First)), Schedule(nameof(Second))] void Fork() { }
            [Event, Schedule(nameof(Child), Priority = {{priority}})] void First() => Order = Order * 10 + 1;
            [Event] void Second() => Order = Order * 10 + 2;
            [Event] void Child() => Order = Order * 10 + 3;
            [Event] void Last() => Order = Order * 10 + 4;
            """);

        Assert.Equal(order, result["Order"].Mean);
    }

    [Theory]
    [InlineData("line.Enqueue(Now);", "line.Dequeue()", 1)]
    [InlineData("line.Enqueue(Now);", "Next()", 1)]
    [InlineData("Join();", "line.Dequeue()", 1)]
    [InlineData("line.Enqueue(Now);", "line.Dequeue()", 3)]
    public void Sprints_and_slots_that_close_give_the_figures_of_a_traced_run(string join, string leave, int servers)
    {
        LoadedProject project = TestProject.Of(ModelBody.InClass($$"""
            [TimeAverage] readonly Fifo<double> line = new();
            readonly Tally Wait = new();
            int idle = {{servers}};
            [Start, Schedule(nameof(Arrive))] void Begin() { }
            [Event, Schedule(nameof(Arrive), After = "Exp(1)"), Schedule(nameof(Load), If = "idle > 0")] void Arrive() { {{join}} }
            [Event, Schedule(nameof(Unload), After = "Exp({{servers}})")] void Load() { idle--; Wait.Add(Now - {{leave}}); }
            [Event, Schedule(nameof(Load), If = "line.Count > 0")] void Unload() => idle++;
            {{(leave == "Next()" ? "double Next() => line.Dequeue();" : "")}}
            {{(join == "Join();" ? "void Join() => line.Enqueue(Now);" : "")}}
            """)).Load();
        var options = new RunOptions { Until = 5000 };
        static object Figures(RunResult run) => (run.Events, run["line"].Mean, run["line"].Max, run["Wait"].Mean, run["Wait"].StandardDeviation);

        Assert.Equal(Figures(TracedRun.Of(project, "Shop", options).Result), Figures(project.Run("Shop", options)));
    }

    [Theory]
    [InlineData("(Q, other) = (new int[3], new int[3]);", false)]
    [InlineData("(other, (Q, _)) = ([1], ([1, 2], 0));", false)]
    [InlineData("(Q, other) = (other, new int[3]);", true)]
    [InlineData("var both = (Q, _) = (new int[3], 0); other = both.Item1;", true)]
    public void An_array_that_is_made_in_a_tuple_is_followed_by_element(string assignment, bool isSlow)
    {
        TestProject project = TestProject.Of(ModelBody.InClass($$"""
            [TimeAverage] int[] Q = [];
            int[] other = [0, 0];
            [Start, Schedule(nameof(Step), After = "1")] void Begin() { {{assignment}} }
            [Event] void Step() => Q[1] += other[0];
            """));

        Assert.Equal(isSlow, project.Problems(DiagnosticSeverity.Info).Any(problem => problem.Id == Compiler.Diagnostics.Rules.SlowWay.Id));
    }
}
