using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The list of what a strand holds, the latest first.</summary>
internal static class Holdings
{
    /// <summary>Takes a holding off its strand's list, if it has a strand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Disown(FlowRun run, int id)
    {
        ref Ticket ticket = ref run.Tickets[id];
        if (ticket.Strand == Frame.None)
        {
            return;
        }

        if (ticket.Has(TicketFlags.Suspends))
        {
            SetSuspending(run, id, false);
        }

        ref int link = ref run.Frames[ticket.Strand].FirstHeld;
        while (link != id)
        {
            link = ref run.Tickets[link].Link;
        }

        (link, ticket.Strand) = (ticket.Link, Frame.None);
    }

    /// <summary>Gives a holding to another strand, or to none.</summary>
    public static void Reassign(FlowRun run, int id, Frame? strand)
    {
        Disown(run, id);
        if (strand is not null)
        {
            ref Ticket ticket = ref run.Tickets[id];
            (ticket.Strand, ticket.Link, strand.FirstHeld) = (strand.Id, strand.FirstHeld, id);
            SetSuspending(run, id, ticket.Stage == TicketStage.Displaced || DeskOf(ticket).IsHalted);
        }
    }

    public static void MoveAll(Frame from, Frame to)
    {
        while (from.FirstHeld != Ticket.None)
        {
            Reassign(from.Run, from.FirstHeld, to);
        }
    }

    public static void ReleaseAll(Frame strand)
    {
        strand.Run.Service.Hold();
        while (strand.FirstHeld is not Ticket.None and int id)
        {
            DeskOf(strand.Run.Tickets[id]).Release(id);
        }

        strand.Run.Service.Resume();
    }

    public static void SetSuspending(FlowRun run, int id, bool suspends)
    {
        ref Ticket ticket = ref run.Tickets[id];
        if (ticket.Strand == Frame.None || ticket.Has(TicketFlags.Suspends) == suspends)
        {
            return;
        }

        ticket.Flags ^= TicketFlags.Suspends;
        if (suspends)
        {
            run.Suspend(run.Frames[ticket.Strand]);
        }
        else
        {
            run.Continue(run.Frames[ticket.Strand]);
        }
    }

    /// <summary>The next holding of one resource, among those of a strand and of the strands that wait for it as a branch.</summary>
    public static int NextOf(Frame? strand, int after, ResourceDesk desk)
    {
        ref TicketBook tickets = ref desk.Run.Tickets;
        strand = after == Ticket.None ? strand : desk.Run.Frames[tickets[after].Strand];
        for (; strand is not null; (strand, after) = ((strand as Branch)?.Parent, Ticket.None))
        {
            for (int id = after == Ticket.None ? strand.FirstHeld : tickets[after].Link; id != Ticket.None; id = tickets[id].Link)
            {
                if (tickets[id].Line!.Desk == desk)
                {
                    return id;
                }
            }
        }

        return Ticket.None;
    }

    public static double CostRateOf(Frame strand)
    {
        double rate = 0;
        for (int id = strand.FirstHeld; id != Ticket.None; id = strand.Run.Tickets[id].Link)
        {
            ref Ticket ticket = ref strand.Run.Tickets[id];
            rate += ticket.Has(TicketFlags.Suspends) ? 0 : ticket.Amount * DeskOf(ticket).Owner.BusyCost;
        }

        return rate;
    }

    public static string Describe(Frame strand)
    {
        var parts = new List<string>();
        for (int id = strand.FirstHeld; id != Ticket.None; id = strand.Run.Tickets[id].Link)
        {
            parts.Insert(0, DeskOf(strand.Run.Tickets[id]).Describe(id));
        }

        return string.Join(" and ", parts);
    }

    public static ResourceDesk DeskOf(in Ticket ticket) => (ResourceDesk)ticket.Line!.Desk;
}
