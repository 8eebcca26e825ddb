namespace Compiled.Simulation.Tests;

public class RunBoundaryTests
{
    [Fact]
    public void Events_at_the_end_time_run_but_hold_no_value_for_any_time()
    {
        var result = new EventsAroundTheEnd().Run();

        Assert.Equal(4, result.Events);
        Assert.Equal(10, result.EndTime);
        result["X"].Is(3.2);
        Assert.Equal((0, 4, 7), (result["X"].Min, result["X"].Max, result["X"].Final));
    }

    [Fact]
    public void The_clock_reaches_the_end_time_when_no_event_is_left()
    {
        var result = new EventsAroundTheEnd { OnlyTheFirst = true }.Run();

        Assert.Equal(10, result.EndTime);
        result["X"].Is(3.2);
        Assert.Equal(4, result["X"].Final);
    }

    [Fact]
    public void A_warm_up_restarts_the_statistics_and_keeps_the_state()
    {
        var result = new ThreeEarlyJobs().Run();

        result["Arrived"].Is(0);
        result["Departed"].Is(3);
        result["N"].Is(1.2);
        result["Busy"].Is(0.8);
        result["TimeInSystem"].Is(7);
        Assert.Equal((0, 2), (result["N"].Min, result["N"].Max));
        Assert.Equal((4, 10), (result["TimeInSystem"].Min, result["TimeInSystem"].Max));
        Assert.Equal([4, 8, 12], new TracedRun(options => new ThreeEarlyJobs().Run(options)).TimesOf("Depart"));
    }
}
