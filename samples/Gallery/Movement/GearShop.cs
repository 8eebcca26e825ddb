using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two trucks take gears through a job shop, in minutes. One generic station serves every step, and a file holds the layout and the routings.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Sections 13.5 and 13.6.
/// </summary>
[Model(Until = 525_600)]
public partial class GearShop
{
    static readonly Distances Layout = Distances.Load("gear-shop.sim.md");
    static readonly Routings Routes = Routings.Load("gear-shop.sim.md").On(Layout, from: "Dock", to: "Exit");

    readonly Fleet trucks = new(Layout, count: 2, speed: 100, home: "Dock");
    readonly Dictionary<string, Resource> machines = new() { ["Mill"] = new(4), ["Drill"] = new(3), ["Paint"] = new(2), ["Polish"] = new() };
    readonly Dictionary<string, Area> gears = Routes.Types.ToDictionary(type => type, _ => new Area());

    [Source(Every = "Uniform(400, 600)", Batch = "10", With = "Routes.DrawType()")]
    async Flow Gear(string type)
    {
        using var visit = gears[type].Enter();
        string at = "Dock";
        foreach (RoutingStep step in Routes[type])
        {
            await trucks.Carry(at, step.Station);
            await machines[at = step.Station].Use(step.Time());
        }

        await trucks.Carry(at, "Exit");
    }
}
