namespace Compiled.Simulation.Tests;

/// <summary>One long job at a resource that has costs, and whose capacity drops.</summary>
[Model(Until = 20)]
public partial class CostedServer
{
    readonly Resource server = new() { BusyCost = 6, IdleCost = 2, UseCost = 5 };
    readonly Frequencies unitsBusy = new(excluded: "0");

    [Start]
    void Begin() => server.Follow(new Timetable((4, 10), (1, 10)) { Repeats = false });

    [Source]
    async Flow Job()
    {
        using (await server.Seize())
        {
            unitsBusy.Set(server.Busy);
            await Delay(15);
        }

        unitsBusy.Set(server.Busy);
    }
}
