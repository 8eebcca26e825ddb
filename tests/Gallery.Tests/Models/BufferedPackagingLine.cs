namespace Compiled.Simulation.Tests;

/// <summary>The gallery's <see cref="PackagingLine"/>, with the places in each queue as a resource.</summary>
[Model(Until = 100_000)]
public partial class BufferedPackagingLine
{
    readonly double[] times = [6.5, 5, 8, 5, 6];
    readonly Resource[] machines = [.. Enumerable.Range(0, 5).Select(_ => new Resource { ReportsPeriods = true })];
    readonly Resource[] buffers = [new(5), new(5), new(5), new(5)];
    readonly Tally DepartureGap = new();
    double? lastDeparture;

    [Source(Batch = "30")]
    async Flow Unit()
    {
        var machine = await machines[0].Seize();
        for (int k = 0; k < buffers.Length; k++)
        {
            await Delay(times[k]);
            machines[k].SetState("Blocked");
            using var place = await buffers[k].Seize();
            machine.Release();
            machine = await machines[k + 1].Seize();
        }

        await Delay(times[^1]);
        machine.Release();
        if (lastDeparture is { } last)
        {
            DepartureGap.Add(Now - last);
        }

        lastDeparture = Now;
        Start(Unit());
    }
}
