using Compiled.Simulation.Modules;

namespace Compiled.Simulation.Tests.Movement;

public partial class MovementModuleTests
{
    [Fact]
    public void Belts_fill_up_behind_the_slowest_machine()
    {
        var run = new TracedRun(options => new BeltLine().Run(options));

        run.Result.Gives(
            ("machines[0].Unloaded", 28), ("machines[1].Unloaded", 24), ("machines[2].Unloaded", 21),
            ("machines[0].phase.Blocked", 0.42), ("machines[1].phase.Blocked", 0.2), ("machines[2].phase.Blocked", 0));
        Assert.Equal([2, 4, 6, 8, 10, 12, 15, 18, 22, 26], run.TimesOf("machines[0].Grant")[..10]);
        Assert.Equal(Enumerable.Range(0, 21).Select(k => 18.0 + (4 * k)), run.TimesOf("machines[2].Grant"));
    }

    [Fact]
    public void Cranes_take_cassettes_through_two_stockers()
    {
        var model = new Stockers();

        var result = model.Run();

        Assert.Equal([67, 84, 101, 118, 135], model.Shelved);
        result.Gives(("cranes[0].Busy", 50.0 / 135), ("cranes[1].Busy", 50.0 / 135));
    }

    [Fact]
    public void Two_hauls_share_a_truck()
    {
        var run = new TracedRun(options => new RoundTrip().Run(options));

        Assert.Equal([2, 6], run.TimesOf("back.In"));
        Assert.Equal([4, 8], run.TimesOf("Home"));
    }

    [Fact]
    public void A_haul_needs_a_fleet() => Stage.Fails("has no Fleet", () => new RoundTrip { HasTruck = false }.Run());

    /// <summary>From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 9.7.</summary>
    [Model(Until = 100)]
    [Connect("machines[0].Request", nameof(Supply)), Connect(nameof(Raw), "machines[0].In")]
    [Connect("machines[0].Offer", nameof(FirstDone)), Connect(nameof(ToFirst), "belts[0].In")]
    [Connect("machines[1].Offer", nameof(SecondDone)), Connect(nameof(ToSecond), "belts[1].In")]
    [Connect("belts[k].Entered", "machines[k].Grant", For = "k in 0..2")]
    [Connect("machines[k + 1].Request", "belts[k].Request", For = "k in 0..2")]
    [Connect("belts[k].Out", "machines[k + 1].In", For = "k in 0..2")]
    [Connect("machines[2].Offer", "machines[2].Grant")]
    internal sealed partial class BeltLine
    {
        [Part] readonly BlockingMachine[] machines = [new() { Time = 2 }, new() { Time = 3 }, new() { Time = 4 }];
        [Part] readonly Belt<int>[] belts = [new() { Length = 12, ItemLength = 4, Speed = 3 }, new() { Length = 10, ItemLength = 5, Speed = 2 }];

        [Output] partial void Raw(int job);
        [Output] partial void ToFirst(int job);
        [Output] partial void ToSecond(int job);

        [Input]
        void Supply() => Raw(0);

        [Input]
        void FirstDone() => ToFirst(0);

        [Input]
        void SecondDone() => ToSecond(0);
    }

    /// <summary>From the same book, Section 11.4. A crane takes 2 to any pick-up, and 3 from there to the drop.</summary>
    [Model]
    internal sealed partial class Stockers
    {
        static readonly Distances Moves = new(("Drop", "Pick", 2), ("Pick", "Drop", 3));

        readonly Fleet[] cranes = [new(Moves, 1, 1, "Drop"), new(Moves, 1, 1, "Drop")];
        readonly Resource cellPorts = new(2);
        readonly Resource loader = new();
        readonly Resource inPort = new();
        readonly Resource ovenPorts = new(2);
        readonly Resource oven = new();

        public List<double> Shelved { get; } = [];

        [Source(Batch = "5")]
        async Flow Cassette()
        {
            await Move(cranes[0], null, cellPorts);
            await loader.Use(10);
            await Delay(13);
            await Move(cranes[0], cellPorts, null);
            await Delay(7);
            await inPort.Seize();
            await Move(cranes[1], inPort, ovenPorts);
            await oven.Use(3 + 14);
            await Move(cranes[1], ovenPorts, null);
            Shelved.Add(Now);
        }

        async Flow Move(Fleet crane, Resource from, Resource to)
        {
            int asked = (int)Now;
            if (to is not null)
            {
                await to.Seize();
            }

            using var ride = await crane.Request("Pick", priority: asked);
            from?.Release();
            await ride.Transport("Drop");
        }
    }

    [Model]
    [Connect(nameof(Send), "there.In"), Connect("there.Out", "back.In"), Connect("back.Out", nameof(Home))]
    internal sealed partial class RoundTrip
    {
        [Parameter] public bool HasTruck = true;

        [Part] readonly Haul<int> there = new() { From = "A", To = "B" };
        [Part] readonly Haul<int> back = new() { From = "B", To = "A", Priority = -1 };
        readonly Fleet truck = new(new Distances(("A", "B", 2)), 1, 1, "A");
        [Counter] int Returned;

        [Output] partial void Send(int load);

        [Start]
        void Begin() => there.Fleet = back.Fleet = HasTruck ? truck : null;

        [Source(Every = "3", Limit = "2")]
        async Flow Order()
        {
            await Delay(0);
            Send(1);
        }

        [Input]
        void Home(int load) => Returned += load;
    }
}
