using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Three machines with small buffers between them. The first never lacks work. A job lets go of a machine
/// only when it has a place in the buffer, and of that place only when it has the next machine.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 11.11, with our own numbers.
/// </summary>
[Model(Until = 101_000, Warmup = 1000)]
public partial class TransferLine
{
    readonly double[] meanTimes = [1, 1.25, 0.8];
    readonly Resource[] machines = [new(), new(), new()];
    readonly Resource[] buffers = [new(2), new(3)];
    readonly Area line = new();

    [Source]
    async Flow Job()
    {
        await machines[0].Seize();
        Start(Job());
        using var visit = line.Enter();
        for (int k = 0; k < buffers.Length; k++)
        {
            await Delay(Exp(meanTimes[k]));
            machines[k].SetState("Blocked");
            using var place = await buffers[k].Seize();
            machines[k].Release();
            await machines[k + 1].Seize();
        }

        await Delay(Exp(meanTimes[^1]));
        machines[^1].Release();
    }
}
