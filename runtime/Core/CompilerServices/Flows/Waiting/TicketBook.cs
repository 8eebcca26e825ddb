using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A run's tickets. A reference to one is good only until the next is issued.</summary>
internal struct TicketBook()
{
    private Ticket[] all = new Ticket[16];
    private int used = 1;
    private int free;
    private int issued;

    /// <summary>The tickets' places in the trees of long, sorted lines.</summary>
    public RankTree.Node[] Nodes = [];

    public readonly int Capacity => all.Length;

    public readonly ref Ticket this[int id]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(all), (uint)id);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Issue(Line line, double amount = 0, int link = 0)
    {
        int id = free != Ticket.None ? free : Grow();
        ref Ticket ticket = ref this[id];
        free = ticket.Next;
        if (ticket.Line != line)
        {
            ticket.Line = line;
        }

        (ticket.Since, ticket.Amount, ticket.Rank, ticket.Priority) = (double.PositiveInfinity, amount, 0, 0);
        (ticket.Version, ticket.Link, ticket.Sibling, ticket.Stage, ticket.Flags) = (++issued, link, Ticket.None, TicketStage.Issued, TicketFlags.None);
        return id;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long TokenOf(int id) => ((long)this[id].Version << 32) | (uint)id;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsLive(long token) => this[(int)token] is { Stage: not TicketStage.Free, Version: var version } && version == (int)(token >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Return(int id)
    {
        ref Ticket ticket = ref this[id];
        (ticket.Stage, ticket.Next, free) = (TicketStage.Free, free, id);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Grow()
    {
        Array.Resize(ref all, used < all.Length ? all.Length : 2 * used);
        return used++;
    }
}
