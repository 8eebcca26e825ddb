namespace Compiled.Simulation.CompilerServices;

/// <summary>Lets several changes count as one: nobody is served until all are made, and then the most urgent first.</summary>
internal struct Service(FlowRun run)
{
    private readonly List<Supply> pending = [];
    private int holds;

    public readonly bool IsHeld => holds > 0;

    public void Hold() => holds++;

    public readonly void Defer(Supply supply)
    {
        if (!supply.IsPending)
        {
            supply.IsPending = true;
            pending.Add(supply);
        }
    }

    public void Resume()
    {
        while (holds == 1 && Next() is ({ } supply, int id))
        {
            supply.Meet(id);
        }

        if (--holds == 0)
        {
            foreach (Supply settled in pending)
            {
                settled.IsPending = false;
                settled.Settle();
            }

            pending.Clear();
        }
    }

    private readonly (Supply?, int) Next()
    {
        (Supply? best, int first) = (null, Ticket.None);
        foreach (Supply supply in pending)
        {
            if (supply.Candidate() is not Ticket.None and int id && (best is null || run.Tickets[id].Outranks(run.Tickets[first])))
            {
                (best, first) = (supply, id);
            }
        }

        return (best, first);
    }

    /// <summary>A hold round the user's code, which may throw.</summary>
    internal readonly struct Pause : IDisposable
    {
        private readonly FlowRun run;

        public Pause(FlowRun run) => (this.run = run).Service.Hold();

        public void Dispose() => run.Service.Resume();
    }
}
