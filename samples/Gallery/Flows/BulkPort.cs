using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Ships are loaded at one berth. One tug tows them in and out, and sets out only while enough of the high
/// tide is left.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 13.3.
/// </summary>
[Model(Until = 8760, TimeUnit = TimeUnit.Hours)]
public partial class BulkPort
{
    readonly Resource berth = new(), loader = new();
    readonly Hold<Entity> inbound = new(), outbound = new(), inTow = new();
    readonly Area port = new();
    double tideEnds;

    [Start, Schedule(nameof(HighTide), After = "8")]
    void Begin() { }

    [Event, Schedule(nameof(HighTide), After = "12")]
    void HighTide() => tideEnds = Now + 4;

    [Source(Every = "28")]
    async Flow Ship()
    {
        await Delay(Uniform(0, 120));
        using var stay = port.Enter();
        using (await berth.Seize())
        {
            await inbound.Wait(Self);
            await loader.Use(Uniform(14, 18));
        }

        await outbound.Wait(Self);
    }

    [Source(Kind = "")]
    async Flow Tug()
    {
        while (true)
        {
            await WaitUntil(() => (inbound.Count > 0 && tideEnds - Now > 1.5) || (outbound.Count > 0 && tideEnds - Now > 2));
            if (outbound.Count > 0)
            {
                await Tow(outbound, approach: 1);
            }
            else
            {
                await Tow(inbound, approach: 0.5);
                await Delay(1); // back from the berth
            }
        }
    }

    async Flow Tow(Hold<Entity> ships, double approach)
    {
        await Delay(approach);
        inTow.PickUp(ships);
        await Delay(1);
        inTow.DropOff();
    }
}
