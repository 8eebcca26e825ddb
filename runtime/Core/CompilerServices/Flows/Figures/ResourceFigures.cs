using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What a resource reports, apart from its queue.</summary>
internal sealed class ResourceFigures
{
    private readonly FlowRun run;
    private readonly StateClock states;
    private readonly StateClock.State idleState;
    private readonly StateClock.State busyState;
    private Level busy;
    private Level capacity;
    private Level idle;
    private Level load;
    private (int Busy, int Capacity, int Idle, string? State) seen = (0, -1, 0, null);

    public long Seized;
    public long Reneged;
    public long Balked;
    public long Preempted;

    public ResourceFigures(FlowRun run)
    {
        (this.run, states) = (run, new StateClock(run.ObservedFrom));
        (idleState, busyState) = (states["Idle"], states["Busy"]);
        busy = capacity = idle = load = new Level(run.ObservedFrom);
    }

    public string State => states.Current!.Name;

    public TimeAverage Capacity => capacity.Closed(run.Now);

    public double ShareOf(string state) => states.ShareOf(state, run.Now);

    public void Declare(string state) => _ = states[state];

    /// <summary>False if nothing has changed, as when a unit has been handed on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Observe(int working, int units, int free, string? state)
    {
        if (working == seen.Busy && units == seen.Capacity && free == seen.Idle && ReferenceEquals(state, seen.State))
        {
            return false;
        }

        Record(working, units, free, state);
        return true;
    }

    public void Restart(double now)
    {
        busy.Restart(now);
        capacity.Restart(now);
        idle.Restart(now);
        load.Restart(now);
        states.Restart(now);
        (Seized, Reneged, Balked, Preempted) = (0, 0, 0, 0);
    }

    public void Report(StatisticsSink sink, Resource resource, string name, QueueFigures queue)
    {
        (double now, double from) = (run.Now, run.ObservedFrom);
        (double meanBusy, double meanCapacity) = (busy.Closed(now).MeanFrom(from), Capacity.MeanFrom(from));
        sink.Figure(name, "Utilization", meanCapacity > 0 ? meanBusy / meanCapacity : double.NaN);
        sink.Figure(name, "InstantUtilization", load.Closed(now));
        sink.Figure(name, "Busy", busy.Closed(now));
        sink.Figure(name, "Capacity", Capacity);
        queue.Report(sink, name);
        sink.Count(name, "Seized", Seized);
        sink.Count(name, "Reneged", Reneged, isAlways: resource.MayRenege);
        sink.Count(name, "Balked", Balked, isAlways: resource.QueueLimit < int.MaxValue);
        sink.Count(name, "Preempted", Preempted, isAlways: resource.MayPreempt);
        states.Report(sink, name, "State.", now, resource.ReportsPeriods, []);
        if (resource is not { BusyCost: 0, IdleCost: 0, UseCost: 0 })
        {
            double Cost(double rate, double mean) => now > from ? rate * mean * (now - from) : 0;
            (double working, double waiting, double uses) = (Cost(resource.BusyCost, meanBusy), Cost(resource.IdleCost, idle.Closed(now).MeanFrom(from)), resource.UseCost * Seized);
            sink.Figure(name, "Cost", working + waiting + uses);
            sink.Figure(name, "Cost.Busy", working);
            sink.Figure(name, "Cost.Idle", waiting);
            sink.Figure(name, "Cost.Use", uses);
        }
    }

    private void Record(int working, int units, int free, string? state)
    {
        // What it was made with has held since the statistics began.
        double now = seen.Capacity < 0 ? run.ObservedFrom : run.Now;
        busy.Set(working, now);
        idle.Set(free, now);
        load.Set(working == 0 ? 0 : working >= units ? 1 : (double)working / units, now);
        if (units != seen.Capacity)
        {
            capacity.Set(units, now);
        }

        states.Set(state is not null ? states[state] : working > 0 ? busyState : units > 0 ? idleState : states["Inactive"], now);
        seen = (working, units, free, state);
    }
}
