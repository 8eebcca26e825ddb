using Benchmarks.Activities;
using Benchmarks.Growth;
using Benchmarks.Hold;
using Benchmarks.ManyServers;
using Benchmarks.Modules;
using Benchmarks.Shop;
using Benchmarks.SingleQueue;

namespace Compiled.Simulation.Tests;

public class SteadyStateTests
{
    private static readonly Dictionary<string, Func<int, RunResult>> Models = new()
    {
        ["single queue"] = length => new GeneratedSimulator().Run(new RunOptions { Until = length }),
        ["many servers"] = length => new GeneratedServers().Run(new RunOptions { Until = length }),
        ["activities"] = length => new ActivityQueue().Run(new RunOptions { Until = length }),
        ["family of activities"] = length => ActivityLine.Simulate(1, 100, length),
        ["modules"] = length => new ModularQueue().Run(new RunOptions { Until = length }),
        ["line of parts"] = length => ModularLine.Simulate(1, 100, length),
        ["shop"] = length => new GeneratedShop().Run(new RunOptions { Until = length * 10 }),
        ["hold"] = length => new GeneratedHold { Length = length }.Run(),
        ["rescaled hold"] = length => new GeneratedHold { Length = length, Delays = Delays.Rescaled }.Run(),
        ["line"] = length => LongLine.Simulate(1, 100, length),
        ["cancelled timeouts"] = length => Timeouts.Simulate(1, 100, length),
        ["many events"] = length => new RingOf1000().Run(new RunOptions { Until = length / 10 }),
    };

    public static TheoryData<string> Names => [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Nothing_is_allocated_per_event(string model)
    {
        long BytesAllocated(int length)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Models[model](length);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first run also pays for what is set up once in a process.
        BytesAllocated(200_000);

        // Two million more events meet longer queues, so an array may grow once or twice more. Set-up gets cheaper as the JIT optimises it.
        Assert.InRange(BytesAllocated(2_200_000) - BytesAllocated(200_000), long.MinValue, 100_000);
    }
}
