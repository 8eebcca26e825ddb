using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A resource in a run. This file grants and releases units; the others keep the queue and the shortcuts.</summary>
internal sealed partial class ResourceDesk : Supply, IGives<Grant>
{
    private readonly Line holders;
    private int capacity;
    private string? mark;
    private OutageDesk? outages;

    // Whether it has ever had outages, named queues, states of the user's or preemption.
    private bool isIntricate;

    public ResourceDesk(FlowRun run, Resource owner, int capacity)
        : base(run, givesValue: true)
    {
        (Owner, this.capacity, holders, line) = (owner, capacity, new Line(this), new Line(this));
        (lines, Queue, Figures) = ([line], new QueueFigures(run), new ResourceFigures(run));
        Settle();
    }

    public Resource Owner { get; }

    public ResourceFigures Figures { get; }

    /// <summary>Null until the resource can go down.</summary>
    public OutageDesk? Outages { get => outages; set => (outages, isIntricate) = (value, true); }

    public int Capacity => capacity;

    /// <summary>The units that are seized, working or not.</summary>
    public int Held { get; private set; }

    public int Free => IsClosed ? 0 : Math.Max(0, capacity - Held);

    /// <summary>Whether an outage keeps new work from starting.</summary>
    public bool IsClosed { get; set; }

    /// <summary>Whether an outage has stopped the work in progress.</summary>
    public bool IsHalted { get; private set; }

    public long Releases { get; private set; }

    /// <summary>The most units that a timetable will bring.</summary>
    public int PlannedCapacity { get; set; }

    public int MostEver => Owner.MaxCapacity ?? (Run.Hub.ChangesCapacities ? int.MaxValue : Math.Max(capacity, PlannedCapacity));

    public string? StateName => Outages?.State is { } down && (IsHalted || Held == 0) ? down : mark;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<Grant> Request(int units, int priority, double patience, double rank, TicketFlags flags, ResourceQueue? queue)
    {
        int id = Tickets.Issue(queue is null ? line : LineOf(queue), units);
        ref Ticket ticket = ref Tickets[id];
        (ticket.Priority, ticket.Since, ticket.Rank, ticket.Flags) = (priority, patience, rank, flags);
        isIntricate |= ticket.Has(TicketFlags.Preempts);
        return FlowOf<Grant>(id);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Grant Result(Frame strand)
    {
        if (Tickets[strand.Ticket].Stage != TicketStage.Refused)
        {
            return new Grant(Run, Tickets.TokenOf(strand.Ticket));
        }

        Tickets.Return(strand.Ticket);
        return default;
    }

    public Grant TrySeize(int units)
    {
        RequirePossible(units);
        if (units > Free || plainWaiters > 0)
        {
            return default;
        }

        int id = Tickets.Issue(line, units);
        Tickets[id].Strand = Run.Current?.Id ?? Frame.None;
        Hold(id);
        Settle();
        return new Grant(Run, Tickets.TokenOf(id));
    }

    /// <summary>Gives a ticket that is in no line its units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        (ticket.Stage, ticket.Flags) = (TicketStage.Holding, ticket.Flags & ~TicketFlags.InGroup);
        Held += ticket.Units;
        holders.Append(id);
        Figures.Seized++;
        if (ticket.Strand != Frame.None)
        {
            Frame strand = Run.Frames[ticket.Strand];
            (ticket.Link, strand.FirstHeld) = (strand.FirstHeld, id);
            Account.Of(strand)?.AddUse(Owner.UseCost);
        }
    }

    /// <summary>Releases the running entity's units, the latest first, and then those that no entity holds.</summary>
    public void ReleaseUnits(int units)
    {
        int held = 0;
        for (int id = NextReleasable(Ticket.None); id != Ticket.None && held < units; id = NextReleasable(id))
        {
            held += Tickets[id].Units;
        }

        if (held < units)
        {
            throw Cells.Fault(Invariant($"{Run.Current?.ToString() ?? "The routine"} releases {units} of {Owner}, but holds {(held == 0 ? "none" : held)}.")
                + (Held > held ? " Units that another entity holds are released through its grant." : ""));
        }

        Run.Service.Hold();
        while (units > 0 && NextReleasable(Ticket.None) is var id)
        {
            int part = Math.Min(units, Tickets[id].Units);
            units -= part;
            if (part == Tickets[id].Units)
            {
                TakeBack(id);
                continue;
            }

            Tickets[id].Amount -= part;
            Held -= Tickets[id].Stage == TicketStage.Holding ? part : 0;
        }

        Releases++;
        Outages?.NoteRelease();
        ServeWaiters();
        Run.Service.Resume();
    }

    public void SetCapacity(int units, bool preempts)
    {
        capacity = units;
        Run.Service.Hold();
        while (preempts && Held > capacity && Victim(long.MinValue, Frame.None) is not Ticket.None and int victim)
        {
            Displace(victim);
        }

        Outages?.Proceed();
        ServeWaiters();
        Run.Service.Resume();
    }

    public void Mark(string? state)
    {
        (mark, isIntricate) = (state, true);
        Settle();
    }

    /// <summary>Stops the work in progress, or lets it go on. The holders keep their units.</summary>
    /// <param name="halts">Which of the two.</param>
    /// <param name="spared">The strand that takes the resource down, whose delay is the repair.</param>
    public void Halt(bool halts, int spared)
    {
        IsHalted = halts;
        for (int id = holders.First; id != Ticket.None; id = Tickets[id].Next)
        {
            Holdings.SetSuspending(Run, id, halts && !IsOrAwaits(Tickets[id].Strand, spared));
        }
    }

    public void RequirePossible(int units)
    {
        if (units > MostEver)
        {
            throw Cells.Fault(Invariant($"The request for {units} of {Owner} can never be met, since that has {MostEver} at most.")
                + (Owner.MaxCapacity is null ? " If its capacity will rise, set its MaxCapacity." : ""));
        }
    }

    public override void Settle()
    {
        if (Figures.Observe(IsHalted ? 0 : Held, capacity, Free, StateName))
        {
            Outages?.NoteState(!IsHalted && Held > 0, StateName);
        }

        Owner.NoteChange();
    }

    // To stop a strand is to stop its branches, so a branch must not stop a strand that waits for it.
    private bool IsOrAwaits(int strand, int branch) => strand == branch || (Run.Frames[branch] is Branch { Parent: { } parent } && IsOrAwaits(strand, parent.Id));

    private void ReleaseInFull(int id)
    {
        TakeBack(id);
        Releases++;
        Outages?.NoteRelease();
        ServeWaiters();
    }

    private int NextReleasable(int after)
    {
        bool isOwn = after == Ticket.None || Tickets[after].Strand != Frame.None;
        int id = isOwn ? Holdings.NextOf(Run.Current, after, this) : Ticket.None;
        if (id == Ticket.None)
        {
            id = isOwn ? holders.First : Tickets[after].Next;
            while (id != Ticket.None && Tickets[id].Strand != Frame.None)
            {
                id = Tickets[id].Next;
            }
        }

        return id;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeBack(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        if (ticket.Stage == TicketStage.Displaced)
        {
            Dequeue(id, null);
        }
        else
        {
            holders.Remove(id);
            Held -= ticket.Units;
        }

        if (mark is not null && Held == 0)
        {
            mark = null;
        }

        Holdings.Disown(Run, id);
        if (ticket.Sibling != Ticket.None)
        {
            Run.Groups.Unlink(id);
        }

        Tickets.Return(id);
    }

    private bool CanPreempt(in Ticket request)
    {
        int units = capacity - Held;
        for (int id = holders.Last; id != Ticket.None && units < request.Units; id = Tickets[id].Previous)
        {
            units += CanBeDisplaced(Tickets[id], request.Priority, request.Strand) ? Tickets[id].Units : 0;
        }

        return units >= request.Units;
    }

    private bool CanBeDisplaced(in Ticket holder, long priority, int strand) => holder.Priority > priority && holder.Strand != Frame.None && !IsOrAwaits(holder.Strand, strand);

    // The least urgent, and of those the latest started.
    private int Victim(long priority, int strand)
    {
        int victim = Ticket.None;
        for (int id = holders.Last; id != Ticket.None; id = Tickets[id].Previous)
        {
            (victim, priority) = CanBeDisplaced(Tickets[id], priority, strand) ? (id, Tickets[id].Priority) : (victim, priority);
        }

        return victim;
    }

    private void Displace(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        Frame strand = Run.Frames[ticket.Strand];
        Figures.Preempted++;
        isIntricate = true;
        if (ticket.Has(TicketFlags.QuitsIfPreempted))
        {
            TakeBack(id);

            // One that has not gone on since the grant must not get a grant that is void.
            strand.More.ThrowsOnResuming |= strand.State == StrandState.Woken && strand.Ticket == id;
            Run.Interrupt(strand, new FlowInterruptedException(Owner, $"{strand} has been preempted at {Owner}"));
            return;
        }

        holders.Remove(id);
        Held -= ticket.Units;
        (ticket.Stage, ticket.Since, ticket.Rank) = (TicketStage.Displaced, double.NegativeInfinity, double.NegativeInfinity);
        Run.Suspend(strand, ticket.Has(TicketFlags.Restarts));
        Holdings.SetSuspending(Run, id, true);
        Run.Continue(strand);
        Enqueue(id);
    }
}
