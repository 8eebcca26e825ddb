namespace Compiled.Simulation.Tests;

public class ModularSystemTests
{
    [Fact]
    public void A_traffic_intersection_agrees_with_an_independent_simulation()
    {
        var result = TrafficIntersection.Replicate(_ => { }, Runs.Of(200));

        result["EastWestCars"].AgreesWith(581.5, 3.0);
        result["EastWestTime"].AgreesWith(34.07, 0.07);
        result["NorthSouthCars"].AgreesWith(238.9, 2.4);
        result["NorthSouthTime"].AgreesWith(35.74, 0.09);
    }

    [Fact]
    public void A_panel_factory_ships_at_the_same_times_in_modules_and_flat()
    {
        string[] shipped = ["Ship(0) 62", "Ship(2) 77", "Ship(1) 90", "Ship(4) 92", "Ship(3) 109", "Ship(5) 128"];
        var modular = new TracedRun(options => new PanelFactory { Cassettes = 6, Gap = 1, RandomOrders = false }.Run(options));
        var flat = new TracedRun(options => new FlatPanelFactory().Run(options));

        Assert.All([modular, flat], run => Assert.Equal(shipped, run.Steps.Where(step => step.StartsWith("Ship", StringComparison.Ordinal))));
    }

    [Fact]
    public void A_panel_factory_agrees_with_an_independent_simulation() =>
        PanelFactory.Replicate(_ => { }, Runs.Of(200))["TimeInSystem"].AgreesWith(74.33, 0.18);

    [Fact]
    public void Stockers_shelve_at_the_pace_of_the_oven()
    {
        var run = new TracedRun(options => new StockerLine().Run(options));

        Assert.Equal([67, 84, 101, 118, 135], run.TimesOf("Shelve"));
        run.Result["first.crane.Idle"].Is(1 - 50.0 / 135);
        run.Result["second.crane.Idle"].Is(1 - 50.0 / 135);
    }

    [Theory]
    [InlineData(2, new double[] { 19, 26, 30 })]
    [InlineData(1, new double[] { 19, 29, 40 })]
    public void A_workflow_waits_for_both_of_its_branches(int auditors, double[] closed)
    {
        var result = new Workflow { Auditors = auditors }.Run();

        Assert.Equal(closed, Enumerable.Range(0, 3).Select(k => result[$"ClosedAt[{k}]"].Mean));
    }

    [Fact]
    public void A_sushi_kitchen_slows_to_the_pace_of_its_diner()
    {
        var run = new TracedRun(options => new SushiRestaurant { Servings = 8, Exponential = false }.Run(options));

        Assert.Equal([3, 8, 13, 18, 23, 29, 36, 43], run.TimesOf("kitchen.Cooked"));
        Assert.Equal([4, 9, 14, 19, 25, 32, 39, 46], run.TimesOf("boats.Load"));
        Assert.Equal([16, 23, 30, 37, 44, 51, 58, 65], run.TimesOf("diner.Eaten"));
    }

    [Fact]
    public void A_sushi_restaurant_agrees_with_an_independent_simulation() =>
        SushiRestaurant.Replicate(_ => { }, Runs.Of(2000))["diner.LastEaten"].AgreesWith(810.2, 2.6);
}
