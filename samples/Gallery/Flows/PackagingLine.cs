using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A filler, a capper, a labeler, a sealer and a packer in series. A finished unit blocks its machine
/// while the next queue is full. Thirty units circulate, so the filler never lacks work.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Sections 11.3 to 11.7.
/// </summary>
[Model(Until = 100_000, TimeUnit = TimeUnit.Seconds)]
public partial class PackagingLine
{
    [Parameter] public int Places = 5;
    [Parameter] public bool Stoppages;

    readonly double[] times = [6.5, 5, 8, 5, 6];
    readonly Resource[] machines = [.. Enumerable.Range(0, 5).Select(_ => new Resource { ReportsPeriods = true })];
    readonly Tally DepartureGap = new();
    double? lastDeparture;

    [Start]
    void Begin()
    {
        if (Stoppages)
        {
            var (filler, packer) = (machines[0], machines[^1]);
            filler.FailAfterBusyTime(() => Exp(Hours(50)), () => Hours(Uniform(1.5, 3)));
            filler.FailAfterCount(() => 250, () => Minutes(Uniform(10, 25)), state: "Adjusting");
            packer.FailAfterBusyTime(() => Exp(Hours(25)), () => Minutes(Triangular(75, 90, 120)));
        }
    }

    [Source(Batch = "30")]
    async Flow Unit()
    {
        for (int k = 0; k < machines.Length; k++)
        {
            using var grant = await machines[k].Seize();
            await Delay(times[k]);
            if (k + 1 < machines.Length)
            {
                var next = machines[k + 1];
                machines[k].SetState("Blocked");
                await WaitUntil(() => next.Waiting < Places);
            }
        }

        if (lastDeparture is { } last)
        {
            DepartureGap.Add(Now - last);
        }

        lastDeparture = Now;
        Start(Unit());
    }
}
