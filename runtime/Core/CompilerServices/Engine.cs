using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The clock and the general event list of one run. It is a field of the model, so generated code
/// reaches it without a pointer.
/// </summary>
/// <remarks>
/// A runner calls <see cref="Begin"/>, then <see cref="IModel.Start"/>, then <see cref="RunBatch"/> until it
/// returns false: up to the last double before the warm-up, then up to the end. It moves <see cref="Now"/>
/// itself before <see cref="IModel.RestartStatistics"/> and <see cref="IModel.Finish"/>.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Engine
{
    /// <summary>The clock.</summary>
    public double Now;

    /// <summary>
    /// An event strictly before this time may run without asking the general list. It is minus
    /// infinity while shortcuts are off: in a traced or checked run, and after a stop.
    /// </summary>
    public double Horizon;

    /// <summary>The number of events run.</summary>
    public long Events;

    /// <summary>The number of events scheduled.</summary>
    public long Sequence;

    /// <summary>The main loop returns when <see cref="Events"/> reaches this.</summary>
    public long Pause;

    /// <summary>The routine or expression that is running, as a number in the model's <see cref="SiteTable"/>.</summary>
    public int Site;

    /// <summary>The most slot events for which room is reserved at once.</summary>
    public const int LongestSprint = 512;

    private const int ShortSprint = 32;

    // Short enough that the runtime soon replaces the loop by optimised code, and Ctrl+C is prompt.
    private const int BatchSize = 4096;

    private int rest;
    private double limit;
    private double ceiling;
    private bool reachedLimit;
    private double instant;
    private long eventsBeforeInstant;
    private long eventsBeforeScan;
    private long maxEventsPerInstant;
    private EventList list;
    private StreamSet? streams;

    /// <summary>The random streams of this run.</summary>
    public readonly StreamSet Streams => streams!;

    /// <summary>The time of the first event in the general list, or infinity.</summary>
    public readonly double NextTime => list.NextTime;

    /// <summary>Whether the model has asked to stop.</summary>
    public bool Stopped { get; private set; }

    /// <summary>Null unless the model has parts, ports or states.</summary>
    internal Hub? Hub { get; set; }

    internal readonly int LikelyNextKind => list.LikelyNextKind;

    internal readonly long MaxEventsPerInstant => maxEventsPerInstant;

    internal int MaxFlows { get; set; }

    internal readonly bool HasBegun => streams is not null;

    /// <summary>After <see cref="RunBatch"/> has returned false without a stop: whether an event lies beyond its limit.</summary>
    internal readonly bool HasPending => list.NextTime < double.PositiveInfinity;

    /// <summary>Ends the run once the current routine and its edges have finished.</summary>
    public void Stop()
    {
        Stopped = true;
        Horizon = ceiling = double.NegativeInfinity;
    }

    /// <summary>Ends the batch early for another sprint, but later and later while sprints stay too short to pay.</summary>
    /// <param name="eventsBefore">The count of events before the sprints.</param>
    public void RestAfterSprints(long eventsBefore)
    {
        rest = Events - eventsBefore > ShortSprint ? 1 : Math.Min((rest * 4) + 1, BatchSize);
        Pause = Math.Min(Pause, Events + rest);
    }

    /// <summary>Moves the clock to an event that waited outside the list, and counts it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(double time)
    {
        Now = time;
        Events++;
    }

    /// <summary>Starts a scan of the activities, or the messages that follow an event.</summary>
    public void BeginScan() => eventsBeforeScan = Events;

    /// <summary>Counts the beginning of an activity as an event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountBeginning() => CountWithinInstant("an activity that does not use up its condition");

    /// <summary>The routine and the place of a site, in whichever part it lies.</summary>
    internal readonly (string Routine, string Place) Locate(ModelInfo model, int site) =>
        Hub?.LayerOf(site) is { } layer && layer.Info.Sites[site - layer.FirstSite] is var (routine, place) ? (layer.Part.Prefix + routine, place) : model.Sites[site];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void CountWithinInstant(string suspect)
    {
        if (Events++ - eventsBeforeScan >= maxEventsPerInstant)
        {
            throw Stalled(suspect);
        }
    }

    /// <summary>Takes the next place in the order of simultaneous events.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NextOrder(int priority) => EventOrder.Next(ref Sequence, priority);

    /// <summary>The time after a delay. A negative or NaN delay is a fault at the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double After(double delay, int site)
    {
        if (!(delay >= 0))
        {
            throw BadDelay(delay, site);
        }

        return Now + delay;
    }

    /// <summary>Adds an event to the general list, behind its equals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(int kind, double delay, int priority, int site, int record = 0)
    {
        if (delay > 0)
        {
            Add(kind, Now + delay, NextOrder(priority), record);
        }
        else
        {
            _ = After(delay, site);
            AddNow(kind, NextOrder(priority), record);
        }
    }

    /// <summary>Adds an event whose place in the order is already taken.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Add(int kind, double time, long order, int record = 0)
    {
        list.Add(time, order, kind, record);
        Horizon = Slot.Earlier(time, Horizon);
    }

    /// <summary>The same for an event that is due now, which is sought a place from the front.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddNow(int kind, long order, int record = 0)
    {
        Horizon = Slot.Earlier(Now, Horizon);
        if (!list.TryAddNearFront(Now, order, kind, record))
        {
            Add(kind, Now, order, record);
        }
    }

    /// <summary>
    /// Removes the next event from the general list and moves the clock to it. The kind is
    /// <see cref="PendingEvent.None"/> if there is nothing to run on this turn of the loop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(out int record)
    {
        if ((list.NextTime >= ceiling || list.NeedsPreparing) && !TryPrepare())
        {
            record = 0;
            return PendingEvent.None;
        }

        double time = list.NextTime;
        if (time > instant)
        {
            instant = time;
            eventsBeforeInstant = Events;
        }
        else if (Events - eventsBeforeInstant >= maxEventsPerInstant)
        {
            throw Stalled("a cycle of zero delays");
        }

        MoveTo(time);
        int kind = list.RemoveFirst(out record, out double next);
        Horizon = Slot.Earlier(next, ceiling);
        return kind;
    }

    internal void Watch(int kind, CancellableEvents events) => list.Watch(kind, events);

    internal void NoteCancelled()
    {
        list.NoteCancelled();
        UpdateHorizon();
    }

    internal void Begin(StreamSet runStreams, long maxPerInstant)
    {
        streams = runStreams;
        maxEventsPerInstant = maxPerInstant;
        list = new EventList();
        Horizon = ceiling = double.NegativeInfinity;
    }

    /// <summary>Runs some of the events due at or before a time, and tells whether more may follow.</summary>
    /// <param name="model">The model that holds this engine.</param>
    /// <param name="until">May be infinity. An event scheduled for infinity never runs.</param>
    /// <param name="trace">Where to write a row per event, if anywhere.</param>
    /// <param name="invariants">What tests the invariants after each event, if anything.</param>
    internal bool RunBatch(IModel model, double until, TraceWriter? trace, InvariantTester? invariants)
    {
        bool isWatched = trace is not null || invariants is not null;
        limit = Math.Min(until, double.MaxValue);
        ceiling = Stopped || isWatched ? double.NegativeInfinity : Math.BitIncrement(limit);
        reachedLimit = false;
        Pause = Events + BatchSize;
        UpdateHorizon();
        if (isWatched)
        {
            model.Advance(trace, invariants);
        }
        else
        {
            model.Advance();
        }

        return !reachedLimit;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryPrepare()
    {
        if (list.NeedsPreparing && !list.TryPrepareFirst())
        {
            // An event held outside the list may come before the next one in it.
            UpdateHorizon();
            return false;
        }

        if (Stopped || list.NextTime > limit)
        {
            reachedLimit = true;
            Pause = 0;
            return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateHorizon() => Horizon = Slot.Earlier(list.NextTime, ceiling);

    private static SiteException BadDelay(double delay, int site) => new(
        double.IsNaN(delay) ? "The delay is not a number (NaN)." : string.Create(CultureInfo.InvariantCulture, $"The delay is negative ({delay})."),
        site);

    internal readonly SiteException Stalled(string suspect) => new(
        string.Create(CultureInfo.InvariantCulture, $"{maxEventsPerInstant:N0} events ran without the clock moving. ") +
        $"Look for {suspect}, or raise --max-events-per-instant (RunOptions.MaxEventsPerInstant).",
        Site);
}
