extern alias Samples;

namespace Compiled.Simulation.Tests;

/// <summary>The sample activity tables.</summary>
public class TableActivityTests
{
    [Fact]
    public void The_repair_shop_agrees_with_an_independent_simulation() =>
        Samples::RepairShop.Replicate(_ => { }, Runs.Of(2000))["Repaired"].AgreesWith(235.75, 0.45);

    [Fact]
    public void The_conveyor_stations_unload_what_their_conveyors_let_through()
    {
        var result = new Samples::ConveyorStations().Run();

        Assert.Equal([18, 15, 14], Enumerable.Range(1, 3).Select(k => result[$"Unloaded[{k}]"].Mean));
    }

    [Fact]
    public void Customers_renege_as_the_formula_for_constant_patience_says() => Samples::Reneging.Replicate(_ => { }, Runs.Of(30))["ShareLeft"].Estimates(0.225397);

    [Fact]
    public void A_station_with_shifts_meets_its_Markov_chain()
    {
        var result = Samples::ShiftStation.Replicate(_ => { }, Runs.Of(10_000));

        result["Completed"].Estimates(211.219);
        result["Q"].Estimates(6.4191);
        result["M"].Estimates(5 - 1.32012);
    }
}
