namespace Compiled.Simulation.Tests;

public class EventOrderTests
{
    [Fact]
    public void A_cancel_removes_only_the_earliest_match_and_may_find_none() =>
        Assert.Equal(["E1 12.1", "E2 18.6", "E5 18.6", "E3 34"], new TracedRun(options => new CancellingEvents().Run(options)).Steps);

    [Fact]
    public void A_cancel_by_argument_spares_the_others_and_never_moves_the_clock()
    {
        var traced = new TracedRun(options => new CancelledAlarms().Run(options));

        Assert.Equal(["Ring(1) 2", "Tidy 3", "Ring(3) 5", "Last 6"], traced.Steps);
        Assert.All([traced.Result, new CancelledAlarms().Run()], result =>
        {
            Assert.Equal(4, result.Events);
            Assert.Equal(6, result.EndTime);
        });
    }

    [Fact]
    public void Simultaneous_events_run_by_priority_and_then_as_scheduled()
    {
        var untraced = new SimultaneousEvents();
        untraced.Run();

        Assert.Equal("AFBCEGD", untraced.Order);
        Assert.Equal(["A 5", "F 5", "B 5", "C 5", "E 5", "G 5", "D 5"], new TracedRun(options => new SimultaneousEvents().Run(options)).Steps);
    }

    [Fact]
    public void A_thousand_simultaneous_events_keep_their_order()
    {
        var model = new SimultaneousTicks();

        Assert.Equal(5, model.Run().EndTime);
        Assert.Equal(Enumerable.Range(0, 1000), model.Order);
    }

    [Fact]
    public void A_finite_loop_of_zero_delays_runs_to_its_end()
    {
        var result = new SummingLoop().Run();

        result["Mean"].Is(250.5);
        Assert.Equal(501, result.Events);
        Assert.Equal(0, result.EndTime);
    }
}
