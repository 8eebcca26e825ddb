namespace Compiled.Simulation.Tests.Movement;

public partial class MovementAllocationTests
{
    [Fact]
    public void A_move_allocates_nothing()
    {
        static long Allocated(double until)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            new Circuit().Run(new RunOptions { Until = until });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(1000);

        // Less than a byte for each further job.
        Assert.InRange(Allocated(101_000) - Allocated(1000), long.MinValue, 20_000);
    }

    [Model]
    internal sealed partial class Circuit
    {
        static readonly Distances Layout = Distances.Network([("A", "B", 1), ("B", "C", 2)]);

        readonly Fleet trucks = new(Layout, 2, 1, "A") { LoadTime = () => 0.5, Vehicles = VehicleRule.Random };
        readonly Conveyor belt = new(12, 1, stations: [("A", 0), ("B", 4), ("C", 8)], loop: true);

        [Source(Every = "Uniform(2, 8)")]
        async Flow Job()
        {
            await trucks.Carry("A", "C");
            await belt.Carry("C", "B");
            await Layout.Route("B", "A");
        }
    }
}
