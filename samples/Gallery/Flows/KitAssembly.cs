using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two parts of one kind and four of another make a kit, and kits queue for one machine.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 11.10, with our own numbers.
/// </summary>
[Model(Until = 1000)]
public partial class KitAssembly
{
    readonly Signal partsA = new(), partsB = new();
    readonly Resource machine = new();
    readonly Tally FinishedAt = new();

    [Source(Every = "5", With = "partsA", Kind = "A")]
    [Source(Every = "3", With = "partsB", Kind = "B")]
    async Flow Part(Signal bin) => await bin.Wait();

    [Source(Kind = "")]
    async Flow Picker()
    {
        while (true)
        {
            await WaitUntil(() => partsA.Waiting >= 2 && partsB.Waiting >= 4);
            partsA.Send(limit: 2);
            partsB.Send(limit: 4);
            Start(Kit());
        }
    }

    async Flow Kit()
    {
        await machine.Use(9);
        FinishedAt.Add(Now);
    }
}
