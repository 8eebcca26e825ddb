using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>The answer to a request for resources. Dispose it to release what it holds.</summary>
public readonly struct Grant : IDisposable
{
    private readonly FlowRun? run;
    private readonly long token;

    internal Grant(FlowRun run, long token) => (this.run, this.token) = (run, token);

    /// <summary>False if the request gave up or found the queue full.</summary>
    public bool Granted => run is not null;

    /// <summary>Whether it still holds anything.</summary>
    public bool IsHeld => run is not null && run.Tickets.IsLive(token);

    /// <summary>The resource that it holds, such as the chosen member of a set. Of several, the first.</summary>
    public Resource Resource => Find(null) ?? throw NotHeld();

    /// <summary>The index in a set of the member that it holds.</summary>
    public int IndexIn(ResourceSet set) => Find(set) is { } member ? set.IndexOf(member) : throw Cells.Fault($"The grant holds no member of {set}.");

    /// <summary>Releases what it holds. It is a fault if that is nothing.</summary>
    public void Release()
    {
        _ = IsHeld ? 0 : throw NotHeld();
        Dispose();
    }

    /// <summary>Frees it from its entity, so that the entity can end and something else release it. It then cannot be preempted.</summary>
    public Grant Detach() => GiveTo(null);

    /// <summary>Makes the running entity its holder.</summary>
    public Grant TakeOver() => GiveTo(run?.Strand);

    /// <summary>Releases what it still holds, if anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (!IsHeld)
        {
            return;
        }

        if (run!.Tickets[(int)token].Line!.Desk is ResourceDesk resource)
        {
            resource.Release((int)token);
        }
        else
        {
            run.Groups.Release((int)token);
        }
    }

    private int First => !IsHeld ? Ticket.None : run!.Tickets[(int)token] is { Stage: TicketStage.Served, Sibling: var first } ? first : (int)token;

    private int After(int id) => run!.Tickets[id].Sibling is var next && next != (int)token ? next : Ticket.None;

    // The ring runs from the last claim to the first.
    private Resource? Find(ResourceSet? set)
    {
        Resource? found = null;
        for (int id = First; id != Ticket.None; id = After(id))
        {
            Resource resource = Holdings.DeskOf(run!.Tickets[id]).Owner;
            found = set is null || set.IndexOf(resource) >= 0 ? resource : found;
        }

        return found;
    }

    private Grant GiveTo(Frame? strand)
    {
        for (int id = IsHeld ? First : throw NotHeld(); id != Ticket.None; id = After(id))
        {
            Holdings.Reassign(run!, id, strand);
        }

        return this;
    }

    private SiteException NotHeld() => Cells.Fault(Granted ? "This grant holds nothing any more: it has been released, or lost by preemption." : "This request was not granted, so it holds nothing. Test Granted first.");
}
