using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A packaging line on which units are labelled five at a time, sealed one by one, and packed in tens.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 11.9.
/// </summary>
[Model(Until = 100_000, TimeUnit = TimeUnit.Seconds)]
public partial class CartonLine
{
    readonly Resource filler = new(), capper = new(), labeler = new(), sealer = new(), packer = new();
    readonly Batch<double> trays = new(size: 5), cartons = new(size: 10, permanent: true);
    readonly Tally SinceFirstUnit = new(), SinceLastUnit = new();

    [Result] long Cartons => SinceLastUnit.Count;

    [Source(Every = "Uniform(5, 10)")]
    async Flow Unit()
    {
        await filler.Use(6.5);
        await capper.Use(5);

        using var tray = await trays.Join(Self.Created);
        if (tray.IsCarrier)
        {
            await labeler.Use(25);
        }

        await tray.Split();
        await sealer.Use(5);

        using var carton = await cartons.Join(Self.Created);
        if (carton.IsCarrier)
        {
            await packer.Use(30);
            SinceFirstUnit.Add(Now - carton.Items[0]);
            SinceLastUnit.Add(Now - Self.Created);
        }
    }
}
