using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An hour of four clients' requests to a database, in milliseconds. A request and its reply both pass the network and a transaction monitor.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 14.3.
/// </summary>
[Model(Until = 3_600_000)]
public partial class TwoTierDatabase
{
    [Parameter] public double BytesPerMillisecond = 140;

    readonly Resource network = new(), monitor = new(), writer = new(), reader = new();
    readonly Area add = new(), delete = new(), find = new(), search = new();

    [Source(Every = "Exp(30)", With = "Discrete([0.2, 0.15, 0.4, 0.25])")]
    [Source(Every = "Exp(60)", With = "Discrete([0.4, 0.6, 0, 0])")]
    [Source(Every = "Exp(120)", With = "Discrete([0, 0, 0.6, 0.4])")]
    [Source(Every = "Exp(80)", With = "Discrete([0.2, 0.2, 0.4, 0.2])")]
    async Flow Request(int type) => await (type switch
    {
        0 => Call(add, 1024, writer, 10, 256),
        1 => Call(delete, 1024, writer, 8, 512),
        2 => Call(find, 256, reader, 15, 512),
        _ => Call(search, 512, reader, Discrete([10, 25, 32, 45], [2, 3, 3, 2]), Discrete([64, 512, 1024, 2048], [2, 3, 3, 2])),
    });

    async Flow Call(Area service, double requestBytes, Resource process, double time, double replyBytes)
    {
        using var visit = service.Enter();
        await network.Use(requestBytes / BytesPerMillisecond);
        await monitor.Use(1);
        await process.Use(time);
        await monitor.Use(1);
        await network.Use(replyBytes / BytesPerMillisecond);
    }
}
