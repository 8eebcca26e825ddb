using Compiled.Simulation;
using Compiled.Simulation.Modules;

namespace Gallery;

/// <summary>
/// Made of ready modules alone. Half of the first station's jobs go to an inspection that sends some back, and half to two packers.
/// It is an open network of the kind that Jackson solved in <i>Networks of Waiting Lines</i> (1957).
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
[Connect("queues[k].Out", "servers[k].In", For = "k in 0..3")]
[Connect("servers[k].Ready", "queues[k].Request", For = "k in 0..3")]
[Connect("source.Out", "queues[0].In")]
[Connect("servers[0].Out", "sampling.In"), Connect("sampling.First", "queues[1].In"), Connect("sampling.Second", "queues[2].In")]
[Connect("servers[1].Out", "rework.In"), Connect("rework.First", "queues[0].In"), Connect("rework.Second", "sink.In")]
[Connect("servers[2].Out", "sink.In")]
public partial class ReworkNetwork
{
    [Part] readonly Source source = new() { MeanGap = 2 };
    [Part(Count = "3")] Buffer<Job>[] queues;
    [Part] readonly Server<Job>[] servers = [new() { MeanService = 1 }, new() { MeanService = 1.6 }, new() { MeanService = 3.2, Servers = 2 }];
    [Part] readonly Router<Job> sampling = new() { Share = 0.5 };
    [Part] readonly Router<Job> rework = new() { Share = 0.4 };
    [Part] Sink sink;
}
