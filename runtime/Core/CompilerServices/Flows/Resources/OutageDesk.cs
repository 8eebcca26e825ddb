using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The times that a resource is down, which are served in turn. A ticket's priority is its rule, and its link the number of its state.</summary>
internal sealed class OutageDesk : Desk, IGives<Outage>
{
    private readonly ResourceDesk resource;
    private readonly Line due;

    // Those that come due at the number of releases that is their amount.
    private readonly Line counting;

    // Waits until the busy units are at most their amount.
    private readonly Line draining;
    private readonly List<string> states = [];
    private readonly List<Wear> wearing = [];
    private int active;

    public OutageDesk(ResourceDesk resource)
        : base(resource.Run, givesValue: true) => (this.resource, due, counting, draining) = (resource, new Line(this), new Line(this), new Line(this));

    /// <summary>The name of the outage in progress, or null.</summary>
    public string? State => active == Ticket.None ? null : states[Tickets[active].Link];

    public Flow<Outage> Request(string state, Downtime rule, long afterReleases = 0)
    {
        if (!states.Contains(state))
        {
            states.Add(state);
            resource.Figures.Declare(state);
        }

        int id = Tickets.Issue(afterReleases > resource.Releases ? counting : due, afterReleases, states.IndexOf(state));
        Tickets[id].Priority = (int)rule;
        return FlowOf<Outage>(id);
    }

    public Flow<Outage> Drain(int units) => FlowOf<Outage>(Tickets.Issue(draining, units));

    public Outage Result(Frame strand)
    {
        if (strand.Ticket == active)
        {
            return new Outage(this, Tickets.TokenOf(active));
        }

        Tickets.Return(strand.Ticket);
        return default;
    }

    /// <summary>Makes the running strand's next delay count only the time in a state, or if that is null the time at work.</summary>
    public void BeginWear(string? state)
    {
        wearing.Add(new Wear(Run.Strand, state, IsPaused: false));
        NoteState(!resource.IsHalted && resource.Held > 0, resource.StateName);
    }

    public void EndWear()
    {
        int index = 0;
        while (wearing[index].Strand != Run.Current)
        {
            index++;
        }

        wearing.RemoveAt(index);
    }

    public void NoteState(bool isWorking, string? state)
    {
        foreach (ref Wear wear in CollectionsMarshal.AsSpan(wearing))
        {
            bool pauses = wear.State is null ? !isWorking : wear.State != state;
            if (pauses != wear.IsPaused)
            {
                wear.IsPaused = pauses;
                (pauses ? Pause : (Action<Frame>)Unpause)(wear.Strand);
            }
        }
    }

    /// <summary>Comes before the released units are handed on.</summary>
    public void NoteRelease()
    {
        for (int id = counting.First, next; id != Ticket.None; id = next)
        {
            next = Tickets[id].Next;
            if (Tickets[id].Amount <= resource.Releases)
            {
                counting.Remove(id);
                (Tickets[id].Line = due).Append(id);
            }
        }

        Proceed();
    }

    /// <summary>Lets those go on who wait for their turn, or for fewer units to be held.</summary>
    public void Proceed()
    {
        while (draining.First is not Ticket.None and int drained && resource.Held <= Tickets[drained].Amount)
        {
            draining.Remove(drained);
            Serve(drained);
        }

        if (active == Ticket.None && due.First != Ticket.None)
        {
            due.Remove(active = due.First);
            resource.IsClosed = true;
            if (Tickets[active].Priority == (int)Downtime.Preempt)
            {
                resource.Halt(true, Tickets[active].Strand);
            }
        }

        if (active != Ticket.None && Tickets[active].Stage == TicketStage.Queued && (Tickets[active].Priority != (int)Downtime.Wait || resource.Held == 0))
        {
            Serve(active);
        }
    }

    public void End(long token)
    {
        if (Tickets.IsLive(token))
        {
            Withdraw((int)token);
        }
    }

    public override void Withdraw(int id)
    {
        if (id == active)
        {
            (active, resource.IsClosed) = (Ticket.None, false);
            resource.Halt(false, Frame.None);
        }
        else
        {
            Tickets[id].Line!.Remove(id);
        }

        Drop(id);
        Proceed();
        resource.ServeWaiters();
    }

    public override string Describe(int id) => $"{resource.Owner} to go down";

    protected override void Arrive(Frame strand, int id)
    {
        Tickets[id].Line!.Append(id);
        Proceed();
        resource.Settle();
    }

    private static void Pause(Frame strand) => strand.Run.Suspend(strand);

    private static void Unpause(Frame strand) => strand.Run.Continue(strand);

    private record struct Wear(Frame Strand, string? State, bool IsPaused);
}
