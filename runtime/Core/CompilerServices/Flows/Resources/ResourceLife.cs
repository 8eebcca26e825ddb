namespace Compiled.Simulation.CompilerServices;

/// <summary>The flows that make a resource fail and follow its timetable.</summary>
internal static class ResourceLife
{
    public static async Flow FailByTime(ResourceDesk resource, Func<double> upTime, Func<double> downTime, Downtime rule, string state, bool wears, string? wearsIn)
    {
        while (true)
        {
            if (wears)
            {
                resource.Outages!.BeginWear(wearsIn);
            }

            await resource.Run.Delay(upTime());
            if (wears)
            {
                resource.Outages!.EndWear();
            }

            using Outage outage = await resource.Outages!.Request(state, rule);
            await resource.Run.Delay(downTime());
        }
    }

    public static async Flow FailByCount(ResourceDesk resource, Func<int> count, Func<double> downTime, string state)
    {
        for (long due = resource.Releases; ;)
        {
            due += count() is > 0 and int uses ? uses : throw Cells.Fault($"The number of uses before {resource.Owner} fails must be at least 1.");
            using Outage outage = await resource.Outages!.Request(state, Downtime.Wait, due);
            await resource.Run.Delay(downTime());
        }
    }

    public static async Flow Follow(ResourceDesk resource, Timetable timetable, Downtime rule)
    {
        FlowRun run = resource.Run;
        double lateness = 0;
        for (long step = timetable.StepAt(run.Now); ; step++)
        {
            int units = (int)timetable.ValueOf(step);
            resource.SetCapacity(units, preempts: rule == Downtime.Preempt);
            if (rule == Downtime.Wait && resource.Held > units)
            {
                double planned = run.Now;
                _ = await resource.Outages!.Drain(units);
                lateness += run.Now - planned;
            }

            // Not a sum of durations, whose rounding would add up.
            await run.DelayUntil(timetable.EndOf(step) + lateness);
        }
    }
}
