namespace Compiled.Simulation.Tests.Movement;

/// <summary>Each model ends long before its wrong line would run.</summary>
public partial class EarlyCheckTests
{
    [Fact]
    public void A_misspelt_station_shows_before_the_first_event() => Stage.Fails("no station 'Mil'", () => new Misspelt().Run());

    [Fact]
    public void So_does_a_missing_distance() => Stage.Fails("from 'Dock' to 'Paint' is missing", () => new Unlinked().Run());

    [Fact]
    public void So_does_an_item_that_is_too_long() => Stage.Fails("An item of length 6 is longer", () => new Oversized().Run());

    [Fact]
    public void So_does_a_ride_against_the_belt() => Stage.Fails("'Entry' lies before 'Exit'", () => new Backwards().Run());

    [Model(Until = 1)]
    internal sealed partial class Misspelt
    {
        readonly Fleet trucks = new(new Distances(("Dock", "Mill", 1)), 1, 1, "Dock");

        [Source(First = "5")]
        async Flow Job()
        {
            using var ride = await trucks.Request("Dock");
            await ride.Transport("Mil");
        }
    }

    [Model(Until = 1)]
    internal sealed partial class Unlinked
    {
        static readonly Distances Layout = new(("Dock", "Mill", 1), ("Mill", "Paint", 1));

        [Source(First = "5")]
        async Flow Job() => await Layout.Route("Dock", "Paint", Uniform(1, 2));
    }

    [Model(Until = 1)]
    internal sealed partial class Oversized
    {
        readonly Conveyor belt = new(5, 1);

        [Source(First = "5")]
        async Flow Job() => await belt.Carry(length: 6);
    }

    [Model(Until = 1)]
    internal sealed partial class Backwards
    {
        readonly Conveyor belt = new(5, 1);

        [Source(First = "5")]
        async Flow Job() => await belt.Carry("Exit", "Entry");
    }
}
