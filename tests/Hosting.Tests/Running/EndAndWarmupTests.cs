namespace Compiled.Simulation.Tests;

public class EndAndWarmupTests
{
    [Fact]
    public void Events_at_the_end_time_run_and_later_ones_do_not()
    {
        RunResult result = new Script().At(2, m => m.X = 4).At(10, m => m.X++).At(10, m => m.Later(0, n => n.X += 2)).At(10.5, m => m.X = 100)
            .Run(new RunOptions { Until = 10 });

        Assert.Equal((4, 10), (result.Events, result.EndTime));
        Assert.Equal((3.2, 0, 4, 7), (result["X"].Mean, result["X"].Min, result["X"].Max, result["X"].Final));
    }

    [Theory]
    [InlineData(10.0, false, 10)]
    [InlineData(10.0, true, 2)]
    [InlineData(null, false, 2)]
    public void A_run_closes_at_its_end_time_unless_it_stops_or_has_none(double? until, bool stop, double end)
    {
        RunResult result = new Script().At(2, stop ? m => m.End() : _ => { }).Run(new RunOptions { Until = until });

        Assert.Equal((until, end), (result.Until, result.EndTime));
    }

    [Fact]
    public void Statistics_restart_before_the_events_due_at_the_warmup()
    {
        RunResult result = new Script()
            .At(1, m => { m.X = 9; m.Count++; m.Seen.Add(100); })
            .At(4, m => { m.X = 2; m.Count++; m.Seen.Add(1); })
            .At(9, m => m.X--)
            .Run(new RunOptions { Warmup = 4, Until = 14 });

        Assert.Equal((1.5, 1, 2), (result["X"].Mean, result["X"].Min, result["X"].Max));
        Assert.Equal((1, 1, 0), (result["Count"].Mean, result["Seen"].Mean, result.EndedBeforeWarmup));
    }

    [Fact]
    public void A_warmup_of_zero_keeps_what_was_counted_before_the_first_event() =>
        Assert.Equal(3, new Script { Count = 3 }.Run(new RunOptions { Warmup = 0 })["Count"].Mean);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_run_that_ends_before_its_warmup_has_observed_nothing(bool stop)
    {
        Script model = new Script().At(1, m => { m.X = 3; m.Count++; }).At(2, stop ? m => m.End() : _ => { });

        RunResult result = model.Run(new RunOptions { Warmup = 5, Until = stop ? 10 : null });

        Assert.Equal((1, 2), (result.EndedBeforeWarmup, result.EndTime));
        Assert.Equal((double.NaN, 3, 0), (result["X"].Mean, result["X"].Final, result["Count"].Mean));
    }

    [Fact]
    public void Running_out_of_events_does_not_cut_short_a_run_with_an_end_time()
    {
        RunResult result = new Script().At(1, m => m.X = 3).Run(new RunOptions { Warmup = 5, Until = 10 });

        Assert.Equal((0, 3), (result.EndedBeforeWarmup, result["X"].Mean));
    }

    [Theory]
    [InlineData(10, 10, 1, 1, "must come before")]
    [InlineData(double.NaN, 0, 1, 1, "Until")]
    [InlineData(10, -1, 1, 1, "Warmup")]
    [InlineData(10, 0, 0, 1, "Replications")]
    [InlineData(10, 0, 1, 0, "Threads")]
    public void Options_out_of_range_are_refused(double until, double warmup, int replications, int threads, string message)
    {
        var options = new RunOptions { Until = until, Warmup = warmup, Replications = replications, Threads = threads };

        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Simulator.Replicate(() => new Shop(), options)).Message);
    }
}
