namespace Compiled.Simulation.Tests;

public class UnitStateTests
{
    [Theory]
    [InlineData(false, new double[] { 9, 9, 14 })]
    [InlineData(true, new double[] { 5, 5, 10 })]
    public void A_signal_wakes_all_with_its_value_and_they_call_or_start_the_flow_of_a_module(bool inParallel, double[] wentOn)
    {
        var model = new SignalledCallers(inParallel);
        var result = model.Run();

        Assert.Equal([(5, 1), (5, 1), (10, 2)], model.Woken);
        Assert.Equal(wentOn, model.WentOn);
        result["station.inside.Out"].Is(3);
        result["station.inside.Time"].Is(4);
    }

    [Theory]
    [InlineData(true, new[] { "Busy 0-5", "Broken 5-9", "Busy 9-14", "Busy 14-19" })]
    [InlineData(false, new[] { "Busy 0-5", "Busy 5-10", "Busy 10-15", "Broken 15-19" })]
    public void A_unit_that_becomes_idle_serves_the_most_urgent_request(bool breakdownsFirst, string[] log)
    {
        var model = new BreakableStation(breakdownsFirst);
        var result = model.Run();

        Assert.Equal(log, model.Log);
        result["machine.unit.Busy"].Is(0.75);
        result["machine.unit.Broken"].Is(0.2);
        result["machine.unit.Idle"].Is(0.05);
    }

    [Theory]
    [InlineData(Allocation.Joint, new[] { "H 0-4", "X 9-12", "Y 2-7", "Z 5-9" })]
    [InlineData(Allocation.Greedy, new[] { "H 0-4", "X 4-7", "Y 7-12", "Z 7-11" })]
    [InlineData(Allocation.Sequential, new[] { "H 0-4", "X 7-10", "Y 2-7", "Z 10-14" })]
    public void The_rule_of_allocation_decides_who_works_when_for_held_units_and_for_states(Allocation rule, string[] periods)
    {
        (string, double, string, double)[] jobs = [("H", 0, "A", 4), ("X", 1, "AB", 3), ("Y", 2, "B", 5), ("Z", 5, "A", 4)];
        var held = new CompetingClaims(rule, jobs);
        var changed = new CompetingChanges(rule, jobs);
        held.Run();
        changed.Run();

        Assert.Equal(periods, held.Log.ToArray());
        Assert.Equal(periods, changed.Log.ToArray());
    }
}
