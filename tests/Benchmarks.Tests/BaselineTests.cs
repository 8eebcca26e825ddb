using Benchmarks.Activities;
using Benchmarks.Growth;
using Benchmarks.Hold;
using Benchmarks.ManyServers;
using Benchmarks.Shop;

namespace Compiled.Simulation.Tests;

/// <summary>Each baseline gives the answers of the compiled model, and each workload does the work that it is timed for.</summary>
public class BaselineTests
{
    public static TheoryData<Delays> AllDelays => [.. Enum.GetValues<Delays>()];

    [Fact]
    public void The_many_servers_agree() => Agreement.OnEveryFigure(Runs(GeneratedServers.Simulate, 100), Runs(PriorityQueueServers.Simulate, 200));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_shops_agree_at_every_station(bool handTuned)
    {
        var (generated, baseline) = (Runs(GeneratedShop.Simulate, 100), Runs(seed => handTuned ? HandTunedShop.Simulate(seed) : PriorityQueueShop.Simulate(seed), 200));
        for (int station = 0; station < ShopData.Stations; station++)
        {
            Agreement.OnEveryFigure([.. generated.Select(run => run[station])], [.. baseline.Select(run => run[station])]);
        }

        Assert.All(generated, run => Assert.InRange(run[0].Served, 0.99 * ShopData.Jobs, ShopData.Jobs));
    }

    [Theory]
    [MemberData(nameof(AllDelays))]
    public void The_hold_models_agree(Delays delays)
    {
        var (generated, baseline) = (Runs(seed => GeneratedHold.Simulate(seed, 1000, delays, 20_000), 100), Runs(seed => PriorityQueueHold.Simulate(seed, 1000, delays, 20_000), 200));

        Agreement.Of(generated.Select(run => run.EndTime), baseline.Select(run => run.EndTime));
        Agreement.Of(generated.Select(run => run.SumOfArguments), baseline.Select(run => run.SumOfArguments));
    }

    [Fact]
    public void The_growing_models_run_the_events_that_their_times_are_divided_by()
    {
        const int Events = 600_000;
        var ring = new RunOptions { Until = Events / RingOf10.Tokens };
        RunResult[] results =
        [
            LongLine.Simulate(1, 100, Events), LongLine.Simulate(1, 1000, Events), ActivityLine.Simulate(1, 100, Events), ActivityLine.Simulate(1, 1000, Events),
            Timeouts.Simulate(1, 100, Events), new RingOf10().Run(ring), new RingOf1000().Run(ring),
        ];

        Assert.All(results, result => Assert.InRange(result.Events, 0.9 * Events, 1.1 * Events));
    }

    private static T[] Runs<T>(Func<int, T> simulate, int firstSeed) => [.. Enumerable.Range(firstSeed, 30).Select(simulate)];
}
