using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// The <see cref="GearShop"/> with its four stations and its routes written out.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 13.5.
/// </summary>
[Model(Until = 525_600)]
public partial class ExplicitGearShop
{
    static readonly Distances Layout = new(
        ("Dock", "Mill", 100), ("Dock", "Drill", 100), ("Dock", "Paint", 250), ("Dock", "Polish", 250), ("Dock", "Exit", 550),
        ("Mill", "Drill", 300), ("Mill", "Paint", 400), ("Mill", "Polish", 150), ("Mill", "Exit", 300),
        ("Drill", "Paint", 150), ("Drill", "Polish", 400), ("Drill", "Exit", 500),
        ("Paint", "Polish", 300), ("Paint", "Exit", 400), ("Polish", "Exit", 200));

    readonly Fleet trucks = new(Layout, count: 2, speed: 100, home: "Dock");
    readonly Resource mills = new(4);
    readonly Resource drills = new(3);
    readonly Resource booths = new(2);
    readonly Resource polisher = new();
    readonly Area[] gears = [new(), new(), new()];

    [Source(Every = "Uniform(400, 600)", Batch = "10", With = "Discrete([50, 30, 20])")]
    async Flow Gear(int type)
    {
        using var visit = gears[type].Enter();
        if (type != 2)
        {
            await trucks.Carry("Dock", "Mill");
            await mills.Use(type == 0 ? 35 : 25);
        }

        if (type != 1)
        {
            await trucks.Carry(type == 0 ? "Mill" : "Dock", "Drill");
            await drills.Use(type == 0 ? 20 : 18);
        }

        await trucks.Carry(type == 1 ? "Mill" : "Drill", "Paint");
        await booths.Use(type == 0 ? 55 : 35);
        await trucks.Carry("Paint", "Polish");
        await polisher.Use(15);
        await trucks.Carry("Polish", "Exit");
    }
}
