using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The one main loop of a model of parts: its clock and events, its queue of messages and its scan.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Hub
{
    // Beyond this, the parts do not fit in the processor's near caches.
    private const int ManyKinds = 2048;
    private const int PrefetchedLines = 12;

    /// <summary>The clock and the pending events.</summary>
    public Engine Engine;

    private readonly Dictionary<Type, object> mailboxes = [];
    private readonly bool scansAfterEachEvent;

    // The layer of each kind that is one of its events, for the trace.
    private readonly List<Layer?> owners = [];
    private Target[] targets = new Target[16];
    private ShortQueue<int> messages;
    private FlowRun? flows;
    private bool isAimed;
    private Layer[] scanning = [];
    private Layer[] holding = [];
    private Layer[] polling = [];
    private Layer? stopping;
    private MarkSet agenda;
    private LayerNeeds needs;
    private InvariantTester? invariants;
    private bool isWatched;

    /// <summary>Makes the hub of a model that has not run.</summary>
    public Hub(bool scansAfterEachEvent) => (this.scansAfterEachEvent, Engine.Hub) = (scansAfterEachEvent, this);

    /// <summary>Whether a routine needs more than running: a row of the trace, or tests after it.</summary>
    public bool IsWatched => isWatched;

    /// <summary>The run's flows and what they share.</summary>
    public FlowRun Flows => flows ??= new FlowRun(this);

    /// <summary>The entity that is running, with its part's path.</summary>
    internal string? RunningFlow => flows?.Current is { } strand ? LayerOf(strand.Site).Part.Prefix + strand : null;

    internal bool ObservesFlows { get; private set; }

    internal bool ChangesCapacities { get; private set; }

    internal bool MustTestConditions { get; set; }

    internal TraceWriter? Trace { get; private set; }

    /// <inheritdoc cref="IModel.Advance()"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Advance()
    {
        if (needs != LayerNeeds.None)
        {
            Advance(null, null);
            return;
        }

        Watch(null, null);
        Deliver();
        AdvanceWithSlots();
        while (Engine.Events < Engine.Pause)
        {
            int kind = Engine.Take(out int handle);
            if (kind >= 0)
            {
                if (owners.Count > ManyKinds)
                {
                    Prefetch(targets[Engine.LikelyNextKind].Part);
                }

                Engine.BeginScan();
                Run(kind, handle);
                Settle();
            }
        }
    }

    /// <inheritdoc cref="IModel.Advance(TraceWriter?, InvariantTester?)"/>
    public void Advance(TraceWriter? trace, InvariantTester? tester)
    {
        Watch(trace, tester);
        Deliver();
        while (Engine.Events < Engine.Pause)
        {
            if (!agenda.IsEmpty && (scansAfterEachEvent || Engine.NextTime > Engine.Now))
            {
                Scan();
                Settle();
                if (!agenda.IsEmpty && !Engine.Stopped)
                {
                    continue;
                }
            }

            int kind = Engine.Take(out int handle);
            if (kind >= 0)
            {
                foreach (Layer layer in holding)
                {
                    layer.Hold(all: (needs & LayerNeeds.ReachesIntoParts) != 0);
                }

                Engine.BeginScan();
                RunWatched(kind, handle);
                Settle();
            }
        }
    }

    /// <summary>Counts a message as an event. False if the run has stopped, so that it must not be taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryCountMessage()
    {
        if (Engine.Stopped)
        {
            return false;
        }

        Engine.CountWithinInstant("messages that answer each other");
        return true;
    }

    /// <summary>Ends a routine's row, and makes the tests that follow it.</summary>
    public void AfterRoutine()
    {
        if (!isWatched)
        {
            return;
        }

        int site = Engine.Site;
        stopping?.TestStop();
        Engine.Site = site;
        if (Trace is { } trace)
        {
            WriteState(trace);
            trace.EndRow();
        }

        invariants?.TestAll();
        foreach (Layer layer in polling)
        {
            layer.WakeAll();
        }
    }

    /// <summary>Delivers the messages that have been sent, and those that they lead to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Deliver()
    {
        while (!messages.IsEmpty && TryCountMessage())
        {
            Run(messages.Take(), 0);
        }
    }

    /// <summary>The run's one mailbox for a type of message.</summary>
    public Mailbox<TMessage> MailboxOf<TMessage>() => (Mailbox<TMessage>)(CollectionsMarshal.GetValueRefOrAddDefault(mailboxes, typeof(TMessage), out _) ??= new Mailbox<TMessage>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Post(int kind) => messages.Put(kind);

    internal void Wake(int place) => agenda.Add(place >> 6, 1UL << place);

    /// <summary>Numbers a kind of event or a receiver of messages.</summary>
    internal int AddKind(Handler handler, object part, Layer? owner = null)
    {
        Array.Resize(ref targets, owners.Count < targets.Length ? targets.Length : 2 * targets.Length);
        targets[owners.Count] = new Target(handler, part);
        owners.Add(owner);
        return owners.Count - 1;
    }

    internal int AddKinds(Layer owner, object module, Handler[] events)
    {
        foreach (Handler handler in events)
        {
            AddKind(handler, module, owner);
        }

        return owners.Count - events.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Run(int kind, int handle)
    {
        ref Target target = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(targets), (uint)kind);
        target.Handler.Run(target.Part, handle);
    }

    // What must follow an event before the next.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle()
    {
        Deliver();
        if (MustTestConditions)
        {
            flows!.Conditions.Settle();
        }
    }

    // Only a hint, so it does not matter if the collector moves the part meanwhile.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Prefetch(object part)
    {
        for (int line = 0; line < PrefetchedLines && Sse.IsSupported; line++)
        {
            Sse.Prefetch0((byte*)Unsafe.As<object, nint>(ref part) + (64 * line));
        }
    }

    private void RunWatched(int kind, int handle)
    {
        Layer? owner = isWatched ? owners[kind] : null;
        if (owner?.Part.Trace is { } trace)
        {
            owner.BeginRow(kind, handle, trace);
        }

        Run(kind, handle);
        if (owner is not null)
        {
            AfterRoutine();
        }
    }

    private void Watch(TraceWriter? trace, InvariantTester? tester)
    {
        bool watches = trace is not null || tester is not null || stopping is not null || polling.Length > 0;
        if (watches != isWatched || !isAimed)
        {
            (isWatched, isAimed) = (watches, true);
            Array.ForEach(layers, layer => layer.Aim(shortest: !isWatched));
        }

        (Trace, invariants) = (trace, tester);
    }

    // A part's own beginnings wake it again, so it is tried once more in the next pass.
    private void Scan()
    {
        for (int place = 0; !Engine.Stopped && !agenda.IsEmpty; place++)
        {
            place = agenda.Next(place) is >= 0 and int next ? next : agenda.Next(0);
            agenda.Remove(place);
            scanning[place].Scan();
        }
    }

    private readonly record struct Target(Handler Handler, object Part);
}
