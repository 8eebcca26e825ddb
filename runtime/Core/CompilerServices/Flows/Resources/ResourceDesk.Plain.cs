using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

// The commonest case in one step each: a request with no options, and a release that hands its units to the first in line.
internal sealed partial class ResourceDesk
{
    /// <summary>A plain request needs no ticket until it begins, so its token is its units, negated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<Grant> RequestPlainly(int units) => new(this, -units);

    public override void Begin(Frame strand, long token)
    {
        if (IsPlain(token))
        {
            BeginPlainly(strand, (int)-token);
        }
        else
        {
            base.Begin(strand, token);
        }
    }

    public override void Discard(long token)
    {
        if (!IsPlain(token))
        {
            base.Discard(token);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Release(int id)
    {
        FlowRun run = Run;
        ref Ticket leaving = ref run.Tickets[id];
        int next = line.First;
        ref Ticket coming = ref run.Tickets[next];
        if (next == Ticket.None || isIntricate || Held != capacity || run.Service.IsHeld || coming.Amount != leaving.Amount
            || (coming.Flags | leaving.Flags) != TicketFlags.None || leaving.Sibling != Ticket.None || leaving.Strand == Frame.None)
        {
            ReleaseInFull(id);
            return;
        }

        Holdings.Disown(run, id);
        holders.Remove(id);
        run.Tickets.Return(id);
        line.Remove(next);
        holders.Append(next);
        (Releases, plainWaiters, Figures.Seized) = (Releases + 1, plainWaiters - 1, Figures.Seized + 1);
        Frame strand = run.Frames[coming.Strand];
        (coming.Stage, coming.Link, strand.FirstHeld) = (TicketStage.Holding, strand.FirstHeld, next);
        Queue.Leave(coming.Since);
        Account.Of(strand)?.AddUse(Owner.UseCost);
        Owner.NoteChange();
        run.Wake(strand);
    }

    // A ticket's token has its number, which is never so great, in the low half.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(long token) => (int)token < 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void BeginPlainly(Frame strand, int units)
    {
        FlowRun run = Run;
        int id = run.Tickets.Issue(line, units);
        if (Held < capacity || units > capacity || isIntricate || !line.EndsPlainly || Queue.Count >= Owner.QueueLimit || Owner.Order != QueueOrder.Fifo)
        {
            base.Begin(strand, run.Tickets.TokenOf(id));
            return;
        }

        ref Ticket ticket = ref run.Tickets[id];
        (ticket.Since, ticket.Strand, ticket.Stage) = (run.Now, strand.Id, TicketStage.Queued);
        (strand.Ticket, strand.State) = (id, StrandState.Waiting);
        line.Append(id);
        plainWaiters++;
        Queue.Enter();
        Owner.NoteChange();
    }
}
