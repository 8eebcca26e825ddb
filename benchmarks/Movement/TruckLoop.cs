using Compiled.Simulation;

namespace Benchmarks.Movement;

/// <summary>Loads that two trucks carry along three legs.</summary>
[Model]
internal sealed partial class TruckLoop
{
    private static readonly Distances Layout = Distances.Network([("Dock", "Mill", 1), ("Mill", "Paint", 2), ("Paint", "Dock", 2)]);

    readonly Fleet trucks = new(Layout, count: 2, speed: 1, home: "Dock");

    public static RunResult Simulate(int seed, int moves) => new TruckLoop().Run(new RunOptions { Seed = seed, Until = moves * 2.0 });

    [Source(Every = "Exp(6)")]
    async Flow Load()
    {
        await trucks.Carry("Dock", "Mill");
        await trucks.Carry("Mill", "Paint");
        await trucks.Carry("Paint", "Dock");
    }
}
