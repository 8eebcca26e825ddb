using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The one main loop of a model of parts: its clock and events, its queue of messages and its scan.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Hub
{
    /// <summary>The clock and the pending events.</summary>
    public Engine Engine;

    private readonly Fifo<int> messages = new();
    private readonly List<Port> outlets = [];
    private readonly List<EventOwner> owners = [];
    private readonly bool scansAfterEachEvent;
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

    internal TraceWriter? Trace { get; private set; }

    /// <inheritdoc cref="IModel.Advance()"/>
    public void Advance()
    {
        if (needs != LayerNeeds.None)
        {
            Advance(null, null);
            return;
        }

        Deliver();
        while (Engine.Events < Engine.Pause)
        {
            int kind = Engine.Take(out int handle);
            if (kind >= 0)
            {
                Engine.BeginScan();
                owners[kind].Run(kind, handle);
                Deliver();
            }
        }
    }

    /// <inheritdoc cref="IModel.Advance(TraceWriter?, InvariantTester?)"/>
    public void Advance(TraceWriter? trace, InvariantTester? tester)
    {
        (Trace, invariants) = (trace, tester);
        isWatched = trace is not null || tester is not null || stopping is not null || polling.Length > 0;
        Deliver();
        while (Engine.Events < Engine.Pause)
        {
            if (!agenda.IsEmpty && (scansAfterEachEvent || Engine.NextTime > Engine.Now))
            {
                Scan();
            }

            int kind = Engine.Take(out int handle);
            if (kind >= 0)
            {
                foreach (Layer layer in holding)
                {
                    layer.Hold(all: (needs & LayerNeeds.ReachesIntoParts) != 0);
                }

                Engine.BeginScan();
                owners[kind].RunWatched(kind, handle);
                Deliver();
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
        while (messages.Count > 0)
        {
            outlets[messages.DequeueUnobserved()].DeliverNext();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Post(int outlet) => messages.Enqueue(outlet);

    internal void Wake(int place) => agenda.Add(place >> 6, 1UL << place);

    internal int AddOutlet(Port outlet)
    {
        outlets.Add(outlet);
        return outlets.Count - 1;
    }

    internal int AddKinds(EventOwner owner, int kinds)
    {
        for (int i = 0; i < kinds; i++)
        {
            owners.Add(owner);
        }

        return owners.Count - kinds;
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
}
