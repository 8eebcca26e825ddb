using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two operations, each of which needs a machine and a worker. Either worker can run the first machine,
/// and each has a machine of their own for the second operation. Jobs that wait for that one get a worker first.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.4.1.
/// </summary>
[Model(Until = 100_000)]
public partial class TwoWorkerCell
{
    readonly Resource firstMachine = new();
    readonly Resource[] secondMachines = [new(), new()];
    readonly ResourceSet workers = new(count: 2, Selection.Preferred);

    [Source(Every = "Exp(5)")]
    async Flow Job()
    {
        var first = await Resource.SeizeAll([firstMachine, workers]);
        await Delay(Uniform(2, 4));

        // The machine is given back last, or the next job would take the worker before this one could ask.
        workers[first.IndexIn(workers)].Release();
        using var second = (await FirstOf(SeizeSecond(0), SeizeSecond(1))).Value;
        first.Release();
        await Delay(Uniform(3, 7));
    }

    Flow<Grant> SeizeSecond(int worker) => Resource.SeizeAll([secondMachines[worker], workers[worker]]);
}
