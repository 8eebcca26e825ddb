namespace Compiled.Simulation.CompilerServices;

/// <summary>A desk that hands something out, to one waiter after another.</summary>
internal abstract class Supply(FlowRun run, bool givesValue) : Desk(run, givesValue)
{
    public bool IsPending { get; set; }

    /// <summary>A desk that hands out what this one has free, as a fleet does its vehicles.</summary>
    public Supply? Dependent { get; set; }

    /// <summary>The waiter to serve next, or none if nobody can be.</summary>
    public abstract int Candidate();

    public abstract void Meet(int id);

    /// <summary>Is called when a change has run its course.</summary>
    public abstract void Settle();

    public void ServeWaiters()
    {
        if (Run.Service.IsHeld)
        {
            Run.Service.Defer(this);
            Dependent?.ServeWaiters();
            return;
        }

        while (Candidate() is not Ticket.None and int id)
        {
            Meet(id);
        }

        Settle();
        Dependent?.ServeWaiters();
    }
}
