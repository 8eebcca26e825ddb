namespace Compiled.Simulation.Tests.Reference;

/// <summary>Holds the judge itself to runs that are worked out from the rules.</summary>
public class InterpreterTests
{
    private static readonly Read Level = new("Level");

    [Fact]
    public void Events_run_by_time_then_priority_then_order_of_scheduling()
    {
        var run = new Interpreter(Model(Set(1, at: 2), Set(2, at: 1), Set(3, at: 1), Set(4, at: 1) with { Priority = -1 }));

        Assert.Equal([4, 2, 3, 1], RunToEnd(run).Trace.Skip(1).Select(row => row.State["Level"]));
    }

    [Theory]
    [InlineData(false, 7d, new[] { 1d, 3 })]
    [InlineData(true, 7d, new[] { 1d })]
    [InlineData(false, null, new[] { 2d, 3 })]
    [InlineData(false, 9d, new[] { 1d, 2, 3 })]
    public void A_cancel_removes_the_earliest_match(bool all, double? argument, double[] timesLeft)
    {
        var cancel = new CancelEdge("Set", null, argument is { } value ? [new Constant(value)] : null, all);

        Assert.Equal(timesLeft, new Interpreter(Model(Set(7, at: 3), Set(7, at: 2), Set(8, at: 1), cancel)).Pending.Select(next => next.Time));
    }

    [Fact]
    public void Statistics_cover_warmup_to_until_and_skip_values_held_for_no_time()
    {
        ModelDescription model = Model(Set(50, at: 1), Set(99, at: 2), Set(4, at: 2), Set(1, at: 4), Set(70, at: 10), Set(80, at: 11));

        Dictionary<string, Figures> statistics = RunToEnd(new Interpreter(model with { Warmup = 2, Until = 10 })).Close();

        Assert.Equal(new Figures(14d / 8, 1, 4, 70), statistics["Level"]);
        Assert.Equal(4, statistics["Sets"].Mean);
    }

    [Fact]
    public void A_stopped_run_closes_at_its_last_event()
    {
        ModelDescription model = Model(Set(2, at: 1), Set(5, at: 4), Set(6, at: 4)) with { Until = 10, StopWhen = new Binary(Level, ">", new Constant(2)) };

        Assert.Equal(new Figures(1.5, 0, 2, 5), RunToEnd(new Interpreter(model)).Close()["Level"]);
    }

    private static ScheduleEdge Set(double level, double at) => new("Set", null, new Constant(at), [new Constant(level)]);

    private static ModelDescription Model(params Edge[] edges) => new(
        "Steps",
        [new("Level", VariableKind.Whole, Role.TimeAverage), new("Sets", VariableKind.Whole, Role.Counter)],
        new Routine("Begin", [], [], edges),
        [new Routine("Set", [VariableKind.Whole], [new Assign(Level, new Argument(0)), new Increase(new Read("Sets"), 1)], [])]);

    private static Interpreter RunToEnd(Interpreter run)
    {
        while (run.Step())
        {
        }

        return run;
    }
}
