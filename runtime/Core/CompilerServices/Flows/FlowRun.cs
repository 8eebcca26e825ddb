using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The flows of one run. This file resumes them; the others time, interrupt and count them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class FlowRun
{
    internal readonly Hub Hub;
    internal FrameTable Frames = new();
    internal TicketBook Tickets = new();
    internal Service Service;

    /// <summary>The strand that is running, or null in any other routine.</summary>
    internal Frame? Current;

    /// <summary>A strand that goes on in the same event, since the branch that it waited for has ended.</summary>
    internal Frame? Successor;

    private readonly Dictionary<Type, object> shared = [];
    private ExceptionDispatchInfo? failure;
    private long waitsWithoutPause;
    private bool hasForeignMethod;

    internal FlowRun(Hub hub)
    {
        (Hub, Service) = (hub, new Service(this));
        kind = hub.AddKind(new Resumption(), this);
        timers = new FlowTimers(hub, kind);
        delays = [.. Enumerable.Range(0, Account.Bookings.Length).Select(booking => new Timer(this, (Booking)booking))];
        (plainDelay, alarm) = (delays[(int)Booking.Other], new Alarm(this));
        Conditions = new Conditions(this);
        Joins = new JoinDesk(this);
        Groups = new GroupDesk(this);
    }

    internal static FlowRun Required
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => RunContext.Current?.Flows ?? FindOrRefuse();
    }

    internal ref Engine Engine => ref Hub.Engine;

    internal double Now => Hub.Engine.Now;

    internal Conditions Conditions { get; }

    internal JoinDesk Joins { get; }

    internal GroupDesk Groups { get; }

    internal bool HasFailed => failure is not null;

    internal bool IsRunning => Current!.State == StrandState.Running;

    internal Frame Strand
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Current ?? throw Cells.Fault("Only a flow can do this. Move it into an async Flow method, and begin that with Start or [Source].");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TFrame Rent<TFrame>()
        where TFrame : Frame, IPooled<TFrame>
    {
        TFrame frame = Frames.Rent<TFrame>(this);
        frame.Site = Engine.Site;
        return frame;
    }

    /// <summary>The run's one object of a type.</summary>
    internal T Shared<T>()
        where T : new() => (T)(CollectionsMarshal.GetValueRefOrAddDefault(shared, typeof(T), out _) ??= new T());

    /// <summary>Begins a wait of the running strand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Await(Waitable source, long token)
    {
        Frame strand = Strand;
        if (!strand.Has(FrameFlags.HasInterrupt | FrameFlags.HasAccount) || MayWait(strand, source, token))
        {
            source.Begin(strand, token);
        }
    }

    /// <summary>Runs a sub-flow up to its first wait.</summary>
    internal void Call(Frame strand, Frame callee)
    {
        int site = Engine.Site;
        (callee.Caller, strand.Innermost) = (strand.Innermost, callee.Id);
        if (Step(callee))
        {
            Return(strand, callee);
        }

        Engine.Site = site;
    }

    /// <summary>Runs a new strand up to its first wait, within whatever is running.</summary>
    internal void RunWithin(Frame strand)
    {
        (Frame? outer, int site) = (Current, Engine.Site);
        RunStrand(strand);
        (Current, Engine.Site) = (outer, site);
    }

    /// <summary>Lets a strand go on, as one event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Resume(Frame strand)
    {
        if (Hub.IsWatched)
        {
            ResumeWatched(strand);
        }
        else
        {
            RunToRest(strand);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void RunToRest(Frame strand)
    {
        waitsWithoutPause = 0;
        RunStrand(strand);
        while (Successor is { } next)
        {
            Successor = null;
            RunStrand(next);
        }

        Current = null;
    }

    /// <summary>A loop of waits that are all over at once would never come back to the main loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void CountWaitWithoutPause()
    {
        if (++waitsWithoutPause > Engine.MaxEventsPerInstant)
        {
            throw Engine.Stalled("a loop whose waits are all over at once");
        }
    }

    internal void Fail(Frame frame, Exception exception)
    {
        frame.Flags |= FrameFlags.Done;
        failure = ExceptionDispatchInfo.Capture(exception);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ThrowIfFailed()
    {
        if (failure is not null)
        {
            Rethrow();
        }
    }

    internal ExceptionDispatchInfo? TakeFailure()
    {
        (ExceptionDispatchInfo? taken, failure) = (failure, null);
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsOwn<TAwaiter>() => Awaiters<TAwaiter>.IsOwn;

    // An exception from here would be thrown on the thread pool, and end the process.
    internal void RefuseForeignMethod() => hasForeignMethod = true;

    internal static SiteException ForeignWait() => Cells.Fault("Tasks and flows do not mix. A flow can await only flows, and only a method that returns Flow can await one.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static FlowRun FindOrRefuse() => RunContext.Required.Flows = RunContext.Required.Model.Engine.Hub?.Flows
        ?? throw Cells.Fault("This model was built without flows, since its own class shows none. Call Start there, or give it the Flow method or the resource.");

    [System.Diagnostics.StackTraceHidden]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Rethrow() => TakeFailure()!.Throw();

    private void ResumeWatched(Frame strand)
    {
        if (Hub.LayerOf(strand.Site).Part.Trace is { } trace)
        {
            trace.BeginRow(Now, strand.Name);
            if (strand.Entity.Number is > 0 and long number)
            {
                trace.Argument(number);
            }
        }

        RunToRest(strand);
        Hub.AfterRoutine();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RunStrand(Frame strand)
    {
        (Current, strand.State) = (strand, StrandState.Running);
        if (strand.Has(FrameFlags.HasInterrupt) && EndsUnbegun(strand))
        {
            End(strand);
            return;
        }

        strand.Flags |= FrameFlags.HasRun;
        Frame frame = strand.Innermost == strand.Id ? strand : Frames[strand.Innermost];
        while (Step(frame))
        {
            if (frame == strand)
            {
                End(strand);
                return;
            }

            Return(strand, frame);
            frame = Frames[strand.Innermost];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Step(Frame frame)
    {
        Engine.Site = frame.Site;
        if (Hub.ObservesFlows)
        {
            StepObserved(frame);
        }
        else
        {
            frame.MoveNext();
        }

        return frame.Has(FrameFlags.Done);
    }

    private void StepObserved(Frame frame)
    {
        Layer layer = Hub.LayerOf(frame.Site);
        layer.BeforeFlow();
        frame.MoveNext();
        layer.AfterFlow();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Return(Frame strand, Frame callee)
    {
        strand.Innermost = callee.Caller;
        if (!callee.GivesValue || failure is not null)
        {
            callee.Recycle();
        }
    }

    private static class Awaiters<TAwaiter>
    {
        public static readonly bool IsOwn = typeof(TAwaiter).Assembly == typeof(FlowRun).Assembly;
    }
}
