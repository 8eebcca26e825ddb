using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An hour of requests to a bookseller's two server nodes, in milliseconds. Each node offers every service in one of its
/// two processes, and forwards a request if the other node's queue for it is shorter.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 14.4.
/// </summary>
[Model(Until = 3_600_000)]
public partial class OnlineBookseller
{
    const double Packet = 1.024;

    // By node and service. The services are best sellers, new releases, search, cart and cashier.
    static readonly int[][] ProcessOf = [[0, 0, 0, 1, 1], [2, 2, 3, 3, 3]];
    static readonly double[][] LeastTime = [[10, 13, 4, 2, 1], [18, 21, 10, 7, 5]];

    readonly Resource network = new();
    readonly Resource[] processes = [new(), new(), new(), new()];
    readonly Area[] services = [new(), new(), new(), new(), new()];
    readonly Tally Forwarded = new();

    [Source(Every = "Exp(12)", With = "0, Discrete([20, 15, 30, 5, 30])")]
    [Source(Every = "Exp(18)", With = "1, Discrete([23, 25, 25, 7, 20])")]
    async Flow Request(int node, int service)
    {
        using var visit = services[service].Enter();
        await network.Use(Packet);
        await Delay(0.5);

        bool forward = Process(1 - node, service).Waiting < Process(node, service).Waiting;
        Forwarded.Add(forward ? 1 : 0);
        if (forward)
        {
            node = 1 - node;
            await network.Use(Packet);
        }

        // The nearer a customer is to paying, the more urgent the request.
        await Process(node, service).Use(LeastTime[node][service] + Uniform(0, 10), priority: 5 - service);
        await network.Use(Bernoulli(0.45) ? Packet : 8.096);
    }

    Resource Process(int node, int service) => processes[ProcessOf[node][service]];
}
