using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Three machines linked by accumulating conveyors, in seconds and metres. The last is the slowest, so both conveyors fill.
/// After Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.4.6.
/// </summary>
[Model]
public partial class AccumulatingLine
{
    static readonly double[] Times = [4, 6, 20];

    readonly Resource[] machines = [new(), new(), new()];
    readonly Conveyor[] belts = [new(length: 10, speed: 1), new(length: 14, speed: 1)];

    [Source(Every = "5", Limit = "60")]
    async Flow Job()
    {
        await machines[0].Seize();
        for (int k = 0; k < belts.Length; k++)
        {
            await Delay(Times[k]);
            using var place = await belts[k].Access();
            machines[k].Release();
            await place.Convey();
            await machines[k + 1].Seize();
        }

        await Delay(Times[^1]);
        machines[^1].Release();
    }
}
