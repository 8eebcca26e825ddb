using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

// Who waits for a resource, and who is served next.
internal sealed partial class ResourceDesk
{
    private readonly Line line;

    // Its own line, and one for each named queue.
    private readonly List<Line> lines;

    // Those that are in no group, and so hold up whoever is behind them.
    private int plainWaiters;
    private int preemptingWaiters;

    public QueueFigures Queue { get; }

    public IEnumerable<Entity> Waiters => lines.SelectMany(TicketsIn).Select(id => Run.Frames[Tickets[id].Strand]).OfType<Frame>().Select(strand => strand.Entity);

    public Line LineOf(ResourceQueue? queue)
    {
        foreach (Line known in lines)
        {
            if (known.Queue == queue)
            {
                return known;
            }
        }

        isIntricate = true;
        lines.Add(new Line(this) { Queue = queue });
        return lines[^1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        Line own = ticket.Line!;
        own.Insert(id, isAhead: (own.Queue?.Order ?? Owner.Order) == QueueOrder.Lifo || ticket.Stage == TicketStage.Displaced);
        Queue.Enter();
        if (!ticket.Has(TicketFlags.InGroup))
        {
            plainWaiters++;
            preemptingWaiters += (int)(ticket.Flags & TicketFlags.Preempts);
            own.Queue?.NoteEntry();
        }
    }

    /// <param name="id">A waiting ticket.</param>
    /// <param name="since">Null if its wait does not count.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dequeue(int id, double? since)
    {
        ref Ticket ticket = ref Tickets[id];
        ticket.Line!.Remove(id);
        Queue.Leave(since);
        if (!ticket.Has(TicketFlags.InGroup))
        {
            plainWaiters--;
            preemptingWaiters -= (int)(ticket.Flags & TicketFlags.Preempts);
            ticket.Line.Queue?.NoteExit(since);
        }
    }

    /// <summary>Whether a group's ticket could have its units now, besides some that the same group wants.</summary>
    public bool CanTake(int id, int besides) => Tickets[id].Units + besides <= Free && (plainWaiters == 0 || Scan(id) == id);

    public override int Candidate() =>
        Queue.Count == 0 || IsClosed || (Held >= capacity && preemptingWaiters == 0) ? Ticket.None
        : lines.Count == 1 && plainWaiters == Queue.Count ? IfMeetable(line.First)
        : FirstMeetable();

    public override void Meet(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        if (ticket.Has(TicketFlags.InGroup))
        {
            Run.Groups.Meet(id);
        }
        else if (ticket.Stage == TicketStage.Queued && ticket.Units <= capacity - Held)
        {
            Dequeue(id, ticket.Since);
            Hold(id);
            Run.Wake(Run.Frames[ticket.Strand]);
        }
        else
        {
            MeetAfterPreemption(id);
        }
    }

    public override void Withdraw(int id)
    {
        Dequeue(id, null);
        Drop(id);
        ServeWaiters();
    }

    public override void GiveUp(int id)
    {
        Figures.Reneged++;
        Refuse(id, Tickets[id].Since);
    }

    public override string Describe(int id) => Invariant($"{Tickets[id].Units} of {Owner}");

    protected override void Arrive(Frame strand, int id)
    {
        ref Ticket ticket = ref Tickets[id];
        ResourceQueue? named = ticket.Line!.Queue;
        if (Queue.Count == 0 && ticket.Units <= capacity - Held && !IsClosed && named is null)
        {
            Queue.Waits.Add(0);
            Hold(id);
            strand.State = StrandState.Running;
            Settle();
            return;
        }

        if (ticket.Units > capacity)
        {
            RequirePossible(ticket.Units);
        }

        Enqueue(id);
        if (Held < capacity || preemptingWaiters > 0)
        {
            ServeWaiters();
        }

        Owner.NoteChange();
        if (strand.State == StrandState.Arriving && (Queue.Count > Owner.QueueLimit || named?.IsOverLimit == true))
        {
            Figures.Balked++;
            strand.State = StrandState.Running;
            Refuse(id, null);
        }
    }

    private void Refuse(int id, double? since)
    {
        Dequeue(id, since);
        Tickets[id].Stage = TicketStage.Refused;
        ServeWaiters();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IfMeetable(int id) => Tickets[id].Units <= capacity - Held || (Tickets[id].Has(TicketFlags.Preempts) && CanPreempt(Tickets[id])) ? id : Ticket.None;

    private int FirstMeetable()
    {
        // The test of a group scans these lines too, so the places are kept here.
        Span<int> cursors = stackalloc int[lines.Count];
        for (int id = Start(cursors); id != Ticket.None; id = Advance(cursors))
        {
            if (!Tickets[id].Has(TicketFlags.InGroup))
            {
                return IfMeetable(id);
            }

            if (Held < capacity && Run.Groups.CanMeet(id))
            {
                return id;
            }
        }

        return Ticket.None;
    }

    // The first plain ticket in the order of service, unless the sought one comes before it.
    private int Scan(int sought)
    {
        Span<int> cursors = stackalloc int[lines.Count];
        int id = Start(cursors);
        while (id != sought && Tickets[id].Has(TicketFlags.InGroup))
        {
            id = Advance(cursors);
        }

        return id;
    }

    private int Start(Span<int> cursors)
    {
        for (int i = 0; i < cursors.Length; i++)
        {
            cursors[i] = lines[i].First;
        }

        return Advance(cursors);
    }

    // Takes the best of the lines' heads.
    private int Advance(Span<int> cursors)
    {
        ref int best = ref cursors[0];
        foreach (ref int cursor in cursors[1..])
        {
            best = ref cursor != Ticket.None && (best == Ticket.None || Tickets[cursor].Outranks(Tickets[best])) ? ref cursor : ref best;
        }

        int id = best;
        best = id == Ticket.None ? id : Tickets[id].Next;
        return id;
    }

    private void MeetAfterPreemption(int id)
    {
        bool returns = Tickets[id].Stage == TicketStage.Displaced;
        Dequeue(id, returns ? null : Tickets[id].Since);
        Run.Service.Hold();
        while (Tickets[id].Units > capacity - Held)
        {
            Displace(Victim(Tickets[id].Priority, Tickets[id].Strand));
        }

        if (returns)
        {
            (Tickets[id].Stage, Held) = (TicketStage.Holding, Held + Tickets[id].Units);
            holders.Append(id);
            Holdings.SetSuspending(Run, id, false);
        }
        else
        {
            Hold(id);
            Run.Wake(Run.Frames[Tickets[id].Strand]);
        }

        Outages?.Proceed();
        Run.Service.Resume();
    }

    private IEnumerable<int> TicketsIn(Line own)
    {
        for (int id = own.First; id != Ticket.None; id = Tickets[id].Next)
        {
            yield return id;
        }
    }
}
