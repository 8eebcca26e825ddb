using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Tickets in order. Any of them joins or leaves in constant or logarithmic time.</summary>
internal sealed class Line(Desk desk)
{
    private const int ShortWalk = 8;

    private readonly FlowRun run = desk.Run;
    private RankTree tree;

    public Desk Desk { get; } = desk;

    public int First { get; private set; }

    /// <summary>Whether a ticket of priority and rank zero belongs at the end.</summary>
    public bool EndsPlainly
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => tree.IsEmpty && (Last == Ticket.None || run.Tickets[Last] is { Priority: 0, Rank: 0 });
    }

    public int Last { get; private set; }

    public int Count { get; private set; }

    /// <summary>The named queue that this is a resource's share of.</summary>
    public ResourceQueue? Queue { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int id) => Link(id, Last, Ticket.None);

    /// <summary>Adds a ticket by its priority and rank: behind its equals, or ahead of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int id, bool isAhead)
    {
        if (tree.IsEmpty && !isAhead && (Last == Ticket.None || run.Tickets[id].CompareTo(run.Tickets[Last]) >= 0))
        {
            Append(id);
        }
        else
        {
            InsertWithin(id, isAhead);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int id)
    {
        ref Ticket zero = ref run.Tickets[0];
        (int previous, int next) = (Unsafe.Add(ref zero, (uint)id).Previous, Unsafe.Add(ref zero, (uint)id).Next);
        if (previous == Ticket.None)
        {
            First = next;
        }
        else
        {
            Unsafe.Add(ref zero, (uint)previous).Next = next;
        }

        if (next == Ticket.None)
        {
            Last = previous;
        }
        else
        {
            Unsafe.Add(ref zero, (uint)next).Previous = previous;
        }

        Count--;
        if (!tree.IsEmpty)
        {
            tree.Remove(run.Tickets.Nodes, id);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int id, int previous, int next)
    {
        ref Ticket zero = ref run.Tickets[0];
        (Unsafe.Add(ref zero, (uint)id).Previous, Unsafe.Add(ref zero, (uint)id).Next) = (previous, next);
        if (previous == Ticket.None)
        {
            First = id;
        }
        else
        {
            Unsafe.Add(ref zero, (uint)previous).Next = id;
        }

        if (next == Ticket.None)
        {
            Last = id;
        }
        else
        {
            Unsafe.Add(ref zero, (uint)next).Previous = id;
        }

        Count++;
    }

    private void InsertWithin(int id, bool isAhead)
    {
        ref TicketBook tickets = ref run.Tickets;
        int limit = isAhead ? 0 : -1;
        int previous = First != Ticket.None && tickets[id].CompareTo(tickets[First]) <= limit ? Ticket.None : Last;
        for (int steps = 0; steps < ShortWalk && previous != Ticket.None && tickets[id].CompareTo(tickets[previous]) <= limit; steps++)
        {
            previous = tickets[previous].Previous;
        }

        if (!tree.IsEmpty || (previous != Ticket.None && tickets[id].CompareTo(tickets[previous]) <= limit))
        {
            Array.Resize(ref tickets.Nodes, tickets.Capacity);
            for (int old = tree.IsEmpty ? First : Ticket.None; old != Ticket.None; old = tickets[old].Next)
            {
                tree.Insert(ref tickets, old, -1);
            }

            previous = tree.Insert(ref tickets, id, limit);
        }

        Link(id, previous, previous == Ticket.None ? First : tickets[previous].Next);
    }
}
