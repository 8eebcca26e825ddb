using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Movement;

public class ConveyorTests
{
    [Fact]
    public void It_reports_its_load_and_its_standstills()
    {
        var belt = new Conveyor(length: 10, speed: 2, itemLength: 2);

        Stage.Play(belt, async () =>
        {
            using var place = await belt.Access();
            await place.Convey();
            await Delay(3);
        }, () => belt.Carry(), async () =>
        {
            await Delay(2);
            belt.Stop();
            await Delay(1);
            belt.Restart();
        }).Gives(("Belt.Count", 1.8), ("Belt.Utilization", 0.36), ("Belt.Blocked", 0.3), ("Belt.Stopped", 0.1), ("Belt.Time", 9), ("Belt.Wait", 0.5), ("Belt.Waiting", 0.1));
    }

    [Theory]
    [InlineData(0.3, 0.1, 3)]
    [InlineData(7, 0.7, 10)]
    [InlineData(10, 3, 3)]
    public void It_holds_as_many_items_as_fit_its_length(double length, double item, int most)
    {
        var belt = new Conveyor(length, speed: 0.9, item);
        async Flow Linger()
        {
            using var place = await belt.Access();
            await place.Convey();
            await Delay(100);
        }

        Assert.Equal(most, Stage.Play(belt, [.. Enumerable.Repeat(Linger, 30)])["Belt.Count"].Max);
    }

    [Fact]
    public void An_interrupted_item_can_be_sent_to_another_station()
    {
        var belt = new Conveyor(10, 1, stations: [("A", 0), ("B", 4), ("C", 10)]);
        async Flow Diverted()
        {
            using var place = await belt.Access("a");
            await FirstOf(place.Convey("C"), Delay(1));
            await place.Convey("B");
        }

        Stage.Play(belt, Diverted).Gives(("Belt.Time", 4));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public void A_cancellation_at_the_instant_of_another_change_leaves_nothing_behind(double time) => Assert.All([0, 1, 2, 3], hops =>
    {
        var belt = new Conveyor(5, 1);

        var result = Stage.Play(belt, () => belt.Carry(), async () =>
        {
            Entity second = Start(belt.Carry());
            await Delay(time);
            for (int i = 0; i < hops; i++)
            {
                await Delay(0);
            }

            second.Cancel();
            await Delay(20);
            await belt.Carry();
        });

        Assert.Empty(belt.Positions());
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("still waiting"));
        result.Gives(("Actor.Out", 2));
    });

    [Fact]
    public void An_impossible_conveyor_is_refused()
    {
        Stage.Fails("length must be positive", () => new Conveyor(0, 1));
        Stage.Fails("speed must be positive", () => new Conveyor(5, double.NaN));
        Stage.Fails("longer than its conveyor", () => new Conveyor(5, 1, itemLength: 6));
        Stage.Fails("two stations 'a'", () => new Conveyor(5, 1, stations: [("A", 0), ("a", 2)]));
        Stage.Fails("'B' is at 6", () => new Conveyor(5, 1, stations: [("A", 0), ("B", 6)]));
        Stage.Fails("'B' is at 5", () => new Conveyor(5, 1, stations: [("A", 0), ("B", 5)], loop: true));
        Stage.Fails("needs a station", () => new Conveyor(5, 1, stations: [("A", 0)]));
    }

    [Theory]
    [InlineData("Entry", "Exot", 1, "no station 'Exot'")]
    [InlineData("Exit", "Entry", 1, "'Entry' lies before 'Exit'")]
    [InlineData("Entry", "Exit", 6, "An item of length 6 is longer")]
    [InlineData("Entry", "Exit", 0, "must be positive")]
    public void An_impossible_ride_is_a_fault(string from, string to, double length, string message)
    {
        var belt = new Conveyor(5, 1);

        Stage.Fails(message, () => Stage.Play(belt, () => belt.Carry(from, to, length)));
    }

    [Fact]
    public void An_item_that_was_taken_off_cannot_ride()
    {
        var belt = new Conveyor(5, 1);

        Stage.Fails("not on the conveyor any more", () => Stage.Play(belt, async () =>
        {
            var place = await belt.Access();
            place.Dispose();
            await place.Convey();
        }));
    }
}
