namespace Compiled.Simulation.Tests.Movement;

public class MovementSampleTests
{
    [Fact]
    public void A_gear_shop_with_a_generic_station_agrees_with_an_independent_simulation() => AssertGearShop(
        GearShop.Replicate(_ => { }, Runs.Of(40)), ["gears[G1]", "gears[G2]", "gears[G3]"], ["machines[Mill]", "machines[Drill]", "machines[Paint]", "machines[Polish]"]);

    [Fact]
    public void So_does_one_with_its_stations_written_out() => AssertGearShop(
        ExplicitGearShop.Replicate(_ => { }, Runs.Of(40)), ["gears[0]", "gears[1]", "gears[2]"], ["mills", "drills", "booths", "polisher"]);

    [Fact]
    public void The_slowest_machine_fills_both_conveyors()
    {
        var result = new AccumulatingLine().Run();

        result.Gives(("Job.Out", 60), ("Job.FlowTime", 496.5));
        Assert.Equal((54, 1234 - 295), (result["Job.FlowTime"].Min, result["Job.FlowTime"].Max));
        Assert.Equal((10, 14), (result["belts[0].Count"].Max, result["belts[1].Count"].Max));
    }

    private static void AssertGearShop(RunResult result, string[] gears, string[] machines)
    {
        result.Reproduces(
            ($"{machines[0]}.Utilization", 0.1250m, 0.0001), ($"{machines[1]}.Utilization", 0.0907m, 0.0002),
            ($"{machines[2]}.Utilization", 0.4501m, 0.0004), ($"{machines[3]}.Utilization", 0.3002m, 0.0002));

        // Simultaneous events are common here, and their order moves these by up to 2%.
        (string Name, double Mean)[] figures =
        [
            ($"{gears[0]}.Time", 241.13), ($"{gears[1]}.Time", 151.07), ($"{gears[2]}.Time", 106.23), ("trucks.Busy", 0.3779),
            ($"{machines[0]}.Wait", 14.49), ($"{machines[1]}.Wait", 0.645), ($"{machines[2]}.Wait", 44.63), ($"{machines[3]}.Wait", 3.091),
        ];
        Assert.All(figures, figure => Assert.Equal(figure.Mean, result[figure.Name].Mean, tolerance: 0.02 * figure.Mean));
    }
}
