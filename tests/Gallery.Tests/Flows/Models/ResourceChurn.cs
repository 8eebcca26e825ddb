namespace Compiled.Simulation.Tests.Flows;

/// <summary>
/// Jobs that use three resources in every way at whole-number times, with an auditor between those times. Each replication draws its own mix.
/// In a calm run nothing is cut short, so the work done must be the work asked for.
/// </summary>
[Model(Until = 600)]
public partial class ResourceChurn
{
    [Parameter] public bool IsCalm;
    readonly ResourceSet pool = new(count: 3, Selection.Cyclic, capacity: 2);
    readonly ResourceQueue side = new() { Order = QueueOrder.Lifo, Limit = 3 };
    readonly List<Entity> jobs = [];
    readonly List<Demand> demands = [];
    [Counter] int Asked;
    bool preempts;
    bool hoards;
    bool varies;

    [Start]
    void Begin()
    {
        (preempts, hoards, varies) = (Pick(2) == 0, !IsCalm && Pick(2) == 0, Pick(3) == 0);
        foreach (Resource resource in pool)
        {
            resource.QueueLimit = Pick(3) == 0 ? 4 : int.MaxValue;
            switch (Pick(6))
            {
                case 0: resource.FailAfterTime(() => 3 + Pick(9), () => Pick(4), (Downtime)Pick(3)); break;
                case 1: resource.FailAfterBusyTime(() => 1 + Pick(9), () => Pick(4), (Downtime)Pick(3)); break;
                case 2: resource.FailAfterCount(() => 1 + Pick(4), () => Pick(4)); break;
            }

            if (Pick(3) == 0)
            {
                var rule = (Downtime)Pick(3);
                preempts |= rule == Downtime.Preempt;
                resource.Follow(new Timetable((2, 5), (Pick(2), 2), (3, 2)), rule);
            }
        }
    }

    [Source(Every = "Pick(2)", Limit = "60")]
    async Flow Job()
    {
        jobs.Add(Self);
        try
        {
            await Step(IsCalm ? 0 : 2);
            await Step(IsCalm ? 0 : 1);
        }
        catch (FlowInterruptedException)
        {
        }
    }

    [Source(Every = "Pick(3)", Limit = "40")]
    async Flow Meddler()
    {
        await Delay(Pick(2));
        switch (Pick(5))
        {
            case 0 when !IsCalm: jobs[Pick(jobs.Count)].Cancel(); break;
            case 1 when !IsCalm: jobs[Pick(jobs.Count)].Interrupt(); break;
            case 2 when varies: pool[Pick(3)].Capacity = Pick(4); break;
            case 3:
                using (await pool[Pick(3)].TakeDown("Break", (Downtime)Pick(3)))
                {
                    await Delay(Pick(3));
                }

                break;
        }
    }

    [Source(First = "0.5")]
    async Flow Auditor()
    {
        for (; Now < 150; await Delay(1))
        {
            Audit();
        }

        foreach (Resource resource in pool)
        {
            resource.Capacity = 2;
        }

        // Jobs that hold several resources can deadlock.
        await Delay(400);
        jobs.ForEach(job => Assert.False(job.Cancel() && IsCalm, $"{job} is stuck"));
        await Delay(40);
        Assert.All(pool, resource => Assert.Equal((0, 0), (resource.Busy, resource.Waiting)));
        Assert.Equal((0, 0, 0), (pool.Waiting, side.Waiting, demands.Count));
    }

    int Pick(int count) => (int)Uniform(0, count);

    async Flow Step(int depth)
    {
        switch (Pick(depth > 0 ? 8 : IsCalm ? 4 : 5))
        {
            case 0 or 1: await UseOne(); break;
            case 2: await Work(new Demand([.. pool], 1, NeedsAll: false), pool.Seize(priority: Pick(3), patience: Patience())); break;
            case 3: await UseEither(); break;
            case 4: await UseTwo(); break;
            case 5: await FirstOf(Step(depth - 1), Delay(Pick(6))); break;
            case 6: await FirstOf([Step(depth - 1), AllOf(Step(depth - 1), Delay(Pick(3))), FirstOf(Step(depth - 1), Delay(Pick(9))).WithoutValue()]); break;
            default: await AllOf(Step(depth - 1), Step(depth - 1)); break;
        }
    }

    double Patience() => Pick(3) == 0 ? Pick(4) : double.PositiveInfinity;

    async Flow UseOne()
    {
        (Resource resource, int units) = (pool[Pick(3)], Pick(5) == 0 ? 2 : 1);
        await Work(
            new Demand([resource], units, NeedsAll: true),
            Pick(2) == 0 ? resource.Seize(units)
                : resource.Seize(units, Pick(3) - 1, Patience(), preempts && Pick(2) == 0, IsCalm ? Preempted.Resume : (Preempted)Pick(3), Pick(2), Pick(3) == 0 ? side : null));
    }

    async Flow UseTwo()
    {
        int first = Pick(2);
        var rule = hoards ? (Allocation)Pick(3) : Allocation.Joint;
        await Work(new Demand([pool[first], pool[2]], 1, NeedsAll: true), Resource.SeizeAll([pool[first], pool[2]], rule, Pick(3), Patience(), queue: Pick(3) == 0 ? side : null));
    }

    async Flow UseEither()
    {
        async Flow<Grant> Winner() =>
            (await FirstOf(FirstOf(pool[Pick(3)].Seize(patience: Patience()), pool.Seize()), FirstOf<Grant>(pool[Pick(3)].Seize(), Delay(Pick(5))))).Value.Value;

        await Work(new Demand([], 1, NeedsAll: false), Winner());
    }

    async Flow Work(Demand demand, Flow<Grant> request)
    {
        demands.Add(demand);
        try
        {
            using Grant grant = await request;
            if (grant.IsHeld)
            {
                (demand.Held, int time) = (demand.NeedsAll ? demand.Wanted : [grant.Resource], Pick(4));
                Asked += time * demand.Units;
                await Delay(time);
            }
        }
        finally
        {
            demands.RemoveAll(other => ReferenceEquals(other, demand));
        }
    }

    void Audit()
    {
        foreach (Resource resource in pool)
        {
            int granted = demands.Where(demand => demand.Held.Contains(resource)).Sum(demand => demand.Units);
            Assert.True(hoards || resource.Busy <= granted, "A unit is lost.");
            Assert.True(preempts || resource.Busy >= granted, "A unit is given twice.");
        }

        // A large request holds up the small ones behind it.
        bool IsOpen(Resource resource) => resource.Free >= (demands.Exists(demand => demand.Units == 2 && demand.Wanted.Contains(resource)) ? 2 : 1);
        if (demands.Find(demand => demand.Held.Length == 0 && (demand.NeedsAll ? demand.Wanted.All(IsOpen) : demand.Wanted.Any(IsOpen))) is { } idle)
        {
            Assert.Fail($"A job waits for {idle.Units} of " + string.Join(", ", idle.Wanted.Select(resource => $"{resource} ({resource.Free} free, {resource.Waiting} waiting)")));
        }
    }

    sealed record Demand(Resource[] Wanted, int Units, bool NeedsAll)
    {
        public Resource[] Held { get; set; } = [];
    }
}
