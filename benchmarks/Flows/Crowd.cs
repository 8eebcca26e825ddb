using Compiled.Simulation;

namespace Benchmarks.Flows;

/// <summary>Very many flows that wait for one resource. Each has a random rank and patience if asked, so they join and leave in the middle of the queue.</summary>
[Model]
internal sealed partial class Crowd
{
    [Parameter] public int Size = 1_000_000;
    [Parameter] public bool IsRestless;

    readonly Resource door = new();

    /// <summary>Each visit is one arrival and one departure from the queue.</summary>
    public static RunResult Simulate(int seed, int size, int visits) => new Crowd { Size = size, IsRestless = true }.Run(new RunOptions { Seed = seed, Until = (double)visits / size });

    [Start]
    void Begin() => door.TrySeize();

    [Source(Batch = "IsRestless ? 0 : Size")]
    async Flow Patient()
    {
        using Grant grant = await door.Seize();
        await Delay(1);
    }

    [Source(Batch = "IsRestless ? Size : 0")]
    async Flow Restless()
    {
        while (true)
        {
            using Grant grant = await door.Seize(patience: Exp(1), rank: Uniform(0, 1));
        }
    }
}
