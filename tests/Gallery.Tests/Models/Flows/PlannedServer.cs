namespace Compiled.Simulation.Tests;

/// <summary>Planned jobs at one resource.</summary>
[Model(Until = 24)]
public partial class PlannedServer(params PlannedJob[] jobs)
{
    readonly Resource server = new();

    /// <summary>Gives the resource its capacity, timetable or failures.</summary>
    public Action<Resource> Prepare { get; init; } = _ => { };

    /// <summary>Each job as it leaves: <c>A 0-6</c> from its seize to its end, or <c>B left 6</c>.</summary>
    public List<string> Log { get; } = [];

    /// <summary>When the first time off began and ended.</summary>
    public (double From, double To) TimeOff { get; private set; }

    [Start]
    void Begin()
    {
        Prepare(server);
        Start(WatchTimeOff());
        foreach (PlannedJob job in jobs)
        {
            Start(Job(job));
        }
    }

    async Flow Job(PlannedJob job)
    {
        await Delay(job.At);
        using var grant = await server.Seize(job.Units, job.Priority, job.Patience, job.Preempts, job.IfPreempted);
        if (!grant.Granted)
        {
            Log.Add($"{job.Name} left {Now}");
            return;
        }

        double start = Now;
        for (int step = 0; step < job.Steps; step++)
        {
            await Delay(job.Work / job.Steps);
        }

        Log.Add($"{job.Name} {start}-{Now}");
    }

    async Flow WatchTimeOff()
    {
        await WaitUntil(() => server.IsDown || server.Capacity == 0);
        double from = Now;
        await WaitUntil(() => !server.IsDown && server.Capacity > 0);
        TimeOff = (from, Now);
    }
}
