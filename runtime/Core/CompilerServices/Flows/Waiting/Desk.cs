using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Where strands wait with a ticket until something serves them.</summary>
internal abstract class Desk(FlowRun run, bool givesValue) : Waitable(run, givesValue)
{
    protected ref TicketBook Tickets => ref Run.Tickets;

    public override void Begin(Frame strand, long token)
    {
        int id = Use(token);
        ref Ticket ticket = ref Tickets[id];
        double patience = ticket.Since;
        (ticket.Since, ticket.Strand, ticket.Stage) = (Run.Now, strand.Id, TicketStage.Queued);
        (strand.Ticket, strand.State) = (id, StrandState.Arriving);
        try
        {
            Arrive(strand, id);
        }
        catch
        {
            // A wait that throws as it begins is over, or whoever gets the exception would seem to be waiting.
            strand.State = StrandState.Running;
            throw;
        }

        if (strand.State != StrandState.Arriving)
        {
            Run.CountWaitWithoutPause();
        }
        else if (patience < double.PositiveInfinity || strand.Has(FrameFlags.HasInterrupt))
        {
            WaitAtMost(strand, id, patience);
        }
        else
        {
            strand.State = StrandState.Waiting;
        }
    }

    public override void Discard(long token) => Drop(Use(token));

    /// <summary>Takes a waiting ticket away for good.</summary>
    public abstract void Withdraw(int id);

    /// <summary>Ends a wait at its deadline.</summary>
    public virtual void GiveUp(int id) => throw new System.Diagnostics.UnreachableException();

    /// <summary>What a waiting ticket waits for.</summary>
    public abstract string Describe(int id);

    /// <summary>Serves a ticket, or puts it in a line.</summary>
    protected abstract void Arrive(Frame strand, int id);

    /// <summary>Frees a ticket that is in no line, and what it carries.</summary>
    protected virtual void Drop(int id) => Tickets.Return(id);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Flow FlowOf(int id) => new(this, Tickets.TokenOf(id));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Flow<T> FlowOf<T>(int id) => new(this, Tickets.TokenOf(id));

    /// <summary>Ends the wait of a ticket that is in no line. One that gives a value lives until that is fetched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Serve(int id)
    {
        Frame strand = Run.Frames[Tickets[id].Strand];
        Tickets[id].Stage = TicketStage.Served;
        if (!GivesValue)
        {
            Tickets.Return(id);
        }

        Run.Wake(strand);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Use(long token) => Tickets[(int)token] is { Stage: TicketStage.Issued, Version: var version } && version == (int)(token >> 32) ? (int)token : throw Reused();

    private void WaitAtMost(Frame strand, int id, double patience)
    {
        if (patience == 0)
        {
            strand.State = StrandState.Running;
            GiveUp(id);
            Run.CountWaitWithoutPause();
            return;
        }

        strand.State = StrandState.Waiting;
        Run.StartTimer(strand, patience);
        if (strand.Has(FrameFlags.HasInterrupt))
        {
            Run.CutShortIfWaiting(strand);
        }
    }
}
