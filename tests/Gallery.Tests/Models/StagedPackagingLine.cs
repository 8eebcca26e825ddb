namespace Compiled.Simulation.Tests;

/// <summary>The gallery's <see cref="PackagingLine"/>, with each stage written out.</summary>
[Model(Until = 100_000)]
public partial class StagedPackagingLine
{
    readonly Resource filler = new() { ReportsPeriods = true };
    readonly Resource capper = new() { ReportsPeriods = true };
    readonly Resource labeler = new() { ReportsPeriods = true };
    readonly Resource sealer = new() { ReportsPeriods = true };
    readonly Resource packer = new() { ReportsPeriods = true };
    readonly Tally DepartureGap = new();
    double? lastDeparture;

    [Source(Batch = "30")]
    async Flow Unit()
    {
        using (await filler.Seize())
        {
            await Delay(6.5);
            filler.SetState("Blocked");
            await WaitUntil(() => capper.Waiting < 5);
        }

        using (await capper.Seize())
        {
            await Delay(5);
            capper.SetState("Blocked");
            await WaitUntil(() => labeler.Waiting < 5);
        }

        using (await labeler.Seize())
        {
            await Delay(8);
            labeler.SetState("Blocked");
            await WaitUntil(() => sealer.Waiting < 5);
        }

        using (await sealer.Seize())
        {
            await Delay(5);
            sealer.SetState("Blocked");
            await WaitUntil(() => packer.Waiting < 5);
        }

        await packer.Use(6);
        if (lastDeparture is { } last)
        {
            DepartureGap.Add(Now - last);
        }

        lastDeparture = Now;
        Start(Unit());
    }
}
