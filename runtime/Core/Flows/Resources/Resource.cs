using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Identical units that flows seize and release, and the queue of those who wait for them.</summary>
/// <param name="capacity">The number of units.</param>
public sealed partial class Resource(int capacity = 1) : Facility
{
    private int first = Checked(capacity);
    private ResourceDesk? desk;

    /// <summary>The number of units. A rise serves waiters at once. After a cut, the work in progress finishes.</summary>
    public int Capacity
    {
        get => Read(desk?.Capacity ?? first);
        set
        {
            first = value <= (MaxCapacity ?? int.MaxValue) ? Checked(value) : throw Cells.Fault(Invariant($"The capacity of {this} cannot be {value}, since its MaxCapacity is {MaxCapacity}."));
            desk?.SetCapacity(value, preempts: false);
            NoteChange();
        }
    }

    /// <summary>The most units that it will ever have. A request for more is a fault. Without this, it is worked out where it can be.</summary>
    public int? MaxCapacity { get; init; }

    /// <summary>The order among waiters of equal priority and rank.</summary>
    public QueueOrder Order { get; init; }

    /// <summary>The most who can wait. A request that finds so many is refused at once.</summary>
    public int QueueLimit { get; set; } = int.MaxValue;

    /// <summary>The cost of a busy unit per unit of time.</summary>
    public double BusyCost { get; set; }

    /// <summary>The cost of an idle unit per unit of time.</summary>
    public double IdleCost { get; set; }

    /// <summary>The cost of each seize.</summary>
    public double UseCost { get; set; }

    /// <summary>Whether it also reports the number and the lengths of the periods in each state.</summary>
    public bool ReportsPeriods { get; init; }

    /// <summary>The units that are seized.</summary>
    public int Busy => Read(desk?.Held ?? 0);

    /// <summary>The units that could be seized now.</summary>
    public int Free => Read(desk?.Free ?? first);

    /// <summary>How many requests are waiting, preempted ones included.</summary>
    public int Waiting => Read(desk?.Queue.Count ?? 0);

    /// <summary>The entities that are waiting, queue by queue.</summary>
    public IReadOnlyList<Entity> Waiters => Read<IReadOnlyList<Entity>>([.. desk?.Waiters ?? []]);

    /// <summary><c>Idle</c>, <c>Busy</c>, <c>Inactive</c>, the name of an outage, or the state last given to <see cref="SetState"/>.</summary>
    public string State => Read(desk?.Figures.State ?? (first > 0 ? "Idle" : "Inactive"));

    internal bool MayRenege { get; private set; }

    internal bool MayPreempt { get; private set; }

    internal ResourceDesk Desk
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            _ = Run;
            return desk!;
        }
    }

    /// <summary>One unit, as a claim in <see cref="SeizeAll"/>.</summary>
    public static implicit operator Claim(Resource resource) => resource.Units(1);

    /// <summary>Waits for several resources, sets or changes of state.</summary>
    /// <param name="claims">What is wanted.</param>
    /// <param name="rule">Whether some may be held while waiting for the rest.</param>
    /// <param name="priority">Lower is served first.</param>
    /// <param name="patience">How long to wait. After that the grant is not granted, and holds nothing.</param>
    /// <param name="rank">Orders those of one priority within a queue, lower first.</param>
    /// <param name="queue">The queue to wait in.</param>
    public static Flow<Grant> SeizeAll(
        ReadOnlySpan<Claim> claims, Allocation rule = Allocation.Joint, int priority = 0, double patience = double.PositiveInfinity, double rank = 0, ResourceQueue? queue = null) =>
        patience >= 0 && !double.IsNaN(rank) ? FlowRun.Required.Groups.Request(claims, rule, priority, patience, rank, queue) : throw BadRequest(1, patience);

    /// <summary>Waits for units. Dispose the grant to release them.</summary>
    /// <param name="units">How many. A small request does not pass an earlier large one.</param>
    /// <param name="priority">Lower is served first.</param>
    /// <param name="patience">How long to wait. After that the grant is not granted.</param>
    /// <param name="preempt">Whether to displace holders of a less urgent priority.</param>
    /// <param name="ifPreempted">What happens to this holder if it is displaced.</param>
    /// <param name="rank">Orders those of one priority within a queue, lower first.</param>
    /// <param name="queue">The queue to wait in, if not the resource's own.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow<Grant> Seize(
        int units = 1, int priority = 0, double patience = double.PositiveInfinity, bool preempt = false, Preempted ifPreempted = Preempted.Resume, double rank = 0, ResourceQueue? queue = null)
    {
        return units > 0 && priority == 0 && patience == double.PositiveInfinity && !preempt && ifPreempted == Preempted.Resume && rank == 0 && queue is null
            ? Desk.RequestPlainly(units)
            : Request(units, priority, patience, preempt, ifPreempted, rank, queue);
    }

    /// <summary>Seizes, delays and releases.</summary>
    public async Flow Use(double time, int units = 1, int priority = 0, Booking booking = Booking.ValueAdded)
    {
        using Grant grant = await Seize(units, priority);
        await Run.Delay(grant.Granted ? time : throw Cells.Fault($"The queue of {this} is full, and Use cannot tell its caller. Use Seize, and test Granted."), booking);
    }

    /// <summary>Seizes units if they are free and nobody waits for them. Events and activities can do this too.</summary>
    public Grant TrySeize(int units = 1) => units > 0 ? Desk.TrySeize(units) : throw BadRequest(units, 0);

    /// <summary>Releases units without their grant: those of the running entity, or else those that no entity holds.</summary>
    public void Release(int units = 1) => Desk.ReleaseUnits(units > 0 ? units : throw BadRequest(units, 0));

    /// <summary>Some units, as a claim in <see cref="SeizeAll"/>.</summary>
    public Claim Units(int count) => count > 0 ? new Claim(this, null, count, null) : throw BadRequest(count, 0);

    /// <summary>Books the time from now under a state of your own, such as <c>Blocked</c>, until it is set to null or the last unit is released.</summary>
    public void SetState(string? state) => Desk.Mark(state);

    /// <summary>Gives a value that changes only when the resource does.</summary>
    internal T Tell<T>(T value) => Read(value);

    internal static SiteException BadRequest(int units, double patience) => Cells.Fault(
        units <= 0 ? Invariant($"The number of units must be at least 1, but is {units}.") : patience >= 0 ? "The rank is not a number (NaN)." : Invariant($"The patience must be zero or more, but is {patience}."));

    private protected override void Open(FlowRun joined) => desk = new ResourceDesk(joined, this, first);

    private protected override void Restart(double now)
    {
        desk!.Figures.Restart(now);
        desk.Queue.Restart(now);
    }

    private protected override void Report(StatisticsSink sink, string own, double now) => desk!.Figures.Report(sink, this, own, desk.Queue);

    private protected override void WriteState(TraceWriter trace, string own)
    {
        trace.Variable(own + ".Busy", desk!.Held);
        trace.Variable(own + ".Waiting", desk.Queue.Count);
    }

    private Flow<Grant> Request(int units, int priority, double patience, bool preempt, Preempted ifPreempted, double rank, ResourceQueue? queue)
    {
        if (!(units > 0 && patience >= 0) || double.IsNaN(rank))
        {
            throw BadRequest(units, patience);
        }

        if (patience < double.PositiveInfinity || preempt)
        {
            (MayRenege, MayPreempt) = (MayRenege || patience < double.PositiveInfinity, MayPreempt || preempt);
        }

        TicketFlags flags = ifPreempted == Preempted.Resume ? TicketFlags.None : ifPreempted == Preempted.Restart ? TicketFlags.Restarts : TicketFlags.QuitsIfPreempted;
        return Desk.Request(units, priority, patience, rank, preempt ? flags | TicketFlags.Preempts : flags, queue);
    }

    private static int Checked(int capacity) => capacity >= 0 ? capacity : throw Cells.Fault(Invariant($"A resource's capacity must be zero or more, but is {capacity}."));
}
