using Benchmarks.SingleQueue;
using Compiled.Simulation;
using Compiled.Simulation.Modules;

namespace Benchmarks.Modules;

/// <summary>The single queue, of the library's modules.</summary>
[Model]
[Connect("source.Out", "buffer.In"), Connect("buffer.Out", "server.In"), Connect("server.Ready", "buffer.Request"), Connect("server.Out", nameof(Leave))]
internal sealed partial class ModularQueue
{
    [Part] readonly Source source = new() { MeanGap = Workload.MeanGap };
    [Part] readonly Buffer<Job> buffer = new();
    [Part] readonly Server<Job> server = new() { MeanService = Workload.MeanService };
    readonly Tally TimeInSystem = new();

    public static QueueStatistics Simulate(int seed, double until) =>
        QueueStatistics.Of(new ModularQueue().Run(new RunOptions { Seed = seed, Until = until }), "buffer.Waiting");

    [Input]
    void Leave(Job job) => TimeInSystem.Add(Now - job.Created);
}
