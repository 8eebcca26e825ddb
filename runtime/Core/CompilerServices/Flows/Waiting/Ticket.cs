using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

internal enum TicketStage : byte
{
    Free,

    /// <summary>Its flow has not been awaited yet.</summary>
    Issued,
    Queued,
    Served,
    Refused,

    /// <summary>It holds units of a resource.</summary>
    Holding,

    /// <summary>It has lost them to a more urgent request, and is back in the queue.</summary>
    Displaced,
}

[Flags]
internal enum TicketFlags : byte
{
    None = 0,
    Preempts = 1,
    Restarts = 2,
    QuitsIfPreempted = 4,

    /// <summary>It is one of the places in which a request for a set or for several resources waits.</summary>
    InGroup = 8,

    /// <summary>It counts among its strand's suspensions.</summary>
    Suspends = 16,

    /// <summary>What it means is up to the desk.</summary>
    Special = 32,
}

/// <summary>One wait at a desk, or one holding of a resource.</summary>
internal struct Ticket
{
    public const int None = 0;

    public Line? Line;

    /// <summary>When it joined its line. Until then, how long it will wait.</summary>
    public double Since;
    public double Amount;
    public double Rank;
    public int Priority;

    /// <summary>Tells the uses of this place apart, and gives their order.</summary>
    public int Version;
    public int Strand;
    public int Previous;
    public int Next;

    /// <summary>While it waits, the desk's handle for what it carries. While it holds, its strand's next holding.</summary>
    public int Link;

    /// <summary>The next in the ring of holdings that were granted together.</summary>
    public int Sibling;
    public TicketStage Stage;
    public TicketFlags Flags;

    public readonly int Units => (int)Amount;

    public readonly bool Has(TicketFlags flags) => (Flags & flags) != 0;

    public readonly bool IsOlderThan(in Ticket other) => Since < other.Since || (Since == other.Since && Version - other.Version < 0);

    /// <summary>Whether it is served before one that waits in another line.</summary>
    public readonly bool Outranks(in Ticket other) => Priority < other.Priority || (Priority == other.Priority && IsOlderThan(other));

    /// <summary>Negative if it belongs before the other in one line, and zero if they are equals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int CompareTo(in Ticket other) => Priority != other.Priority ? Priority.CompareTo(other.Priority) : Rank < other.Rank ? -1 : Rank > other.Rank ? 1 : 0;
}
