using Benchmarks.SingleQueue;
using Compiled.Simulation;

namespace Benchmarks.Flows;

/// <summary>The single queue, with one flow per customer. It also keeps every statistic that a resource and an entity report by themselves.</summary>
[Model]
internal sealed partial class FlowingQueue
{
    readonly Resource server = new();

    public static QueueStatistics Simulate(int seed, double until) =>
        QueueStatistics.Of(new FlowingQueue().Run(new RunOptions { Seed = seed, Until = until }), "server.Waiting", "Customer.FlowTime");

    [Source(Every = "Exp(Workload.MeanGap)")]
    async Flow Customer()
    {
        using Grant grant = await server.Seize();
        await Delay(Exp(Workload.MeanService));
    }
}
