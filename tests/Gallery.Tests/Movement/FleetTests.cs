using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Movement;

public class FleetTests
{
    /// <summary>A, B, C and D lie on a road at 0, 10, 30 and 60.</summary>
    private static readonly Distances Road = Distances.Network([("A", "B", 10), ("B", "C", 20), ("C", "D", 30)]);

    [Theory]
    [InlineData(VehicleRule.Nearest, "2222")]
    [InlineData(VehicleRule.Farthest, "1111")]
    [InlineData(VehicleRule.Cyclic, "0120")]
    [InlineData(VehicleRule.Preferred, "0000")]
    public void The_rule_chooses_among_idle_vehicles(VehicleRule rule, string expected) => Assert.Equal(expected, string.Concat(Chosen(rule, 4)));

    [Fact]
    public void The_random_rule_gives_equal_chances() =>
        Assert.All(Chosen(VehicleRule.Random, 3000).CountBy(index => index), count => Assert.Equal(1000, count.Value, tolerance: 4 * Math.Sqrt(3000 * 2 / 9.0)));

    [Theory]
    [InlineData(RequestRule.Nearest, 0, "ABCD")]
    [InlineData(RequestRule.Oldest, 0, "ADBC")]
    [InlineData(RequestRule.Nearest, -1, "ACBD")]
    [InlineData(RequestRule.Oldest, -1, "ACDB")]
    public void A_freed_vehicle_takes_the_most_urgent_request_and_then_follows_the_rule(RequestRule rule, int priorityAtC, string expected)
    {
        var fleet = new Fleet(Road, 1, 10, "A") { Requests = rule };
        string order = "";
        async Flow Call(string at, int priority = 0)
        {
            using var ride = await fleet.Request(at, priority);
            order += ride.Vehicle.Station;
            await Delay(1);
        }

        Stage.Play(fleet, () => Call("A"), () => Call("D"), () => Call("B"), () => Call("C", priorityAtC));

        Assert.Equal(expected, order);
    }

    [Fact]
    public void The_shares_tell_empty_trips_from_handling_and_loaded_ones()
    {
        var fleet = new Fleet(Road, 2, 5, "A") { EmptySpeed = 10, LoadTime = () => 2, UnloadTime = () => 3 };

        Stage.Play(fleet, () => fleet.Carry("B", "C")).Gives(
            ("Trucks.Empty", 0.05), ("Trucks.Handling", 0.25), ("Trucks.Loaded", 0.2), ("Trucks.Idle", 0.5), ("Trucks.Down", 0),
            ("Trucks.Busy", 1), ("Trucks.Distance", 30), ("Trucks[0].Utilization", 1), ("Trucks[1].Utilization", 0));
    }

    [Fact]
    public void A_vehicle_that_is_kept_after_a_delivery_is_empty()
    {
        var fleet = new Fleet(Road, 1, 10, "A");

        Stage.Play(fleet, async () =>
        {
            using var ride = await fleet.Request("A");
            await ride.Transport("B");
            await Delay(3);
        }).Gives(("Trucks.Loaded", 0.25), ("Trucks.Empty", 0.75));
    }

    [Fact]
    public void A_failure_stops_a_trip_where_it_is()
    {
        var fleet = new Fleet(Road, 1, 10, "A");

        new Stage { Trucks = fleet, Prepare = () => fleet[0].Resource.FailAfterBusyTime(() => 4, () => 4), Scripts = [() => fleet.Carry("A", "D")] }
            .Run(new RunOptions { Until = 20 }).Gives(("Actor.FlowTime", 10), ("Trucks.Loaded", 0.3), ("Trucks.Down", 0.2), ("Trucks.Idle", 0.5), ("Trucks.Distance", 60));
    }

    [Fact]
    public void A_halted_vehicle_finishes_its_ride_and_takes_no_other()
    {
        var fleet = new Fleet(Road, 1, 10, "A");

        Stage.Play(fleet, () => fleet.Carry("A", "C"), () => fleet.Carry("C", "D"), async () =>
        {
            await Delay(1);
            fleet[0].Resource.Capacity = 0;
            await Delay(6);
            fleet[0].Resource.Capacity = 1;
        }).Gives(("Trucks.Wait", 3.5), ("Trucks.Loaded", 0.6), ("Trucks.Down", 0.4));
    }

    [Theory]
    [InlineData(0, false, 0)]
    [InlineData(2, false, 2)]
    [InlineData(4, true, 6)]
    public void Patience_covers_the_wait_but_not_the_empty_trip(double patience, bool granted, double time)
    {
        var fleet = new Fleet(Road, 1, 10, "A");
        (bool, double)? outcome = null;

        Stage.Play(fleet, () => fleet.Carry("A", "C"), async () =>
        {
            using var ride = await fleet.Request("A", patience: patience);
            outcome = (ride.Granted, Now);
        });

        Assert.Equal((granted, time), outcome);
    }

    [Theory]
    [InlineData(0.5, "A", 0)]
    [InlineData(2, "B", 10)]
    public void A_cancelled_trip_frees_its_vehicle_at_its_last_station(double time, string station, double distance)
    {
        var fleet = new Fleet(Road, 1, 10, "A");

        Stage.Play(fleet, async () =>
        {
            Entity trip = Start(fleet.Carry("B", "D"));
            await Delay(time);
            trip.Cancel();
            await Delay(time);
        }).Gives(("Trucks.Idle", 0.5), ("Trucks.Distance", distance));

        Assert.Equal(station, fleet[0].Station);
    }

    [Fact]
    public void A_route_takes_the_distance_over_the_speed() => new Stage { Scripts = [() => Road.Route("a", "D", speed: 4)] }.Run().Gives(("Actor.FlowTime", 15));

    [Fact]
    public void Mistakes_are_named()
    {
        static RunResult Play(Func<Fleet, Flow> script)
        {
            var fleet = new Fleet(new Distances(("A", "B", 1), ("B", "C", 1)), 1, 1, "A");
            return Stage.Play(fleet, () => script(fleet));
        }

        Stage.Fails("at least one vehicle", () => new Fleet(Road, 0, 1, "A"));
        Stage.Fails("no station 'Z'", () => new Fleet(Road, 1, 1, "Z"));
        Stage.Fails("speed must be positive", () => new Fleet(Road, 1, 0, "A"));
        Stage.Fails("no station 'Z'", () => Play(fleet => fleet.Carry("A", "Z")));
        Stage.Fails("from 'A' to 'C' is missing", () => Play(fleet => fleet.Carry("C", "B")));
        Stage.Fails("this ride is over", () => Play(async fleet =>
        {
            var ride = await fleet.Allocate("A");
            ride.Dispose();
            await ride.Move("B");
        }));
    }

    private static List<int> Chosen(VehicleRule rule, int requests)
    {
        var fleet = new Fleet(Road, 1, ["C", "D", "B"]) { Vehicles = rule };
        List<int> chosen = [];
        Stage.Play(fleet, async () =>
        {
            while (chosen.Count < requests)
            {
                using var ride = await fleet.Allocate("A");
                chosen.Add(ride.Vehicle.Index);
                await Delay(1);
            }
        });
        return chosen;
    }
}
