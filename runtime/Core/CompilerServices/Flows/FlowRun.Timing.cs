using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

// Delays, deadlines and wake-ups. A strand has one timer at most.
public sealed partial class FlowRun
{
    private readonly int kind;
    private readonly FlowTimers timers;
    private readonly Timer[] delays;
    private readonly Timer plainDelay;
    private readonly Alarm alarm;

    /// <inheritdoc cref="Sim.Delay"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow Delay(double time, Booking booking = Booking.Other)
    {
        _ = Engine.After(time, SiteTable.Unknown);
        return new Flow(booking == Booking.Other ? plainDelay : delays[(int)booking], BitConverter.DoubleToInt64Bits(time));
    }

    internal Flow DelayUntil(double time) => new(alarm, BitConverter.DoubleToInt64Bits(Math.Max(time, Now)));

    /// <summary>Ends a strand's wait. It goes on behind what is due now, and its deadline is void.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Wake(Frame strand)
    {
        if (strand.State == StrandState.Arriving)
        {
            strand.State = StrandState.Running;
            (strand as Branch)?.DropRivals();
        }
        else if (strand.Has(FrameFlags.HasTimer | FrameFlags.IsBranch))
        {
            WakeWaiting(strand);
        }
        else
        {
            MakeDue(strand);
        }
    }

    /// <summary>Lets the strand go on whose race has been decided.</summary>
    internal void EndRace(Frame strand, bool inSameEvent, bool hasFailed)
    {
        if (!hasFailed && strand is Branch { IsOneWait: true } branch)
        {
            branch.EndAtOnce(inSameEvent);
        }
        else if (inSameEvent && Successor is null)
        {
            (strand.State, Successor) = (StrandState.Woken, strand);
        }
        else if (hasFailed)
        {
            MakeDue(strand);
        }
        else
        {
            WakeWaiting(strand);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void StartTimer(Frame strand, double delay) => StartTimerAt(strand, Now + delay, delay);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void StartTimerAt(Frame strand, double time, double duration)
    {
        if (time <= double.MaxValue)
        {
            strand.Flags |= FrameFlags.HasTimer;
            timers.Start(strand.Id, time, duration);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void StopTimer(Frame strand)
    {
        if (strand.Has(FrameFlags.HasTimer))
        {
            strand.Flags &= ~FrameFlags.HasTimer;
            timers.Stop(strand.Id);
        }
    }

    /// <summary>Makes a strand's delays stand still, those of its branches too.</summary>
    /// <param name="strand">It has lost the use of a holding.</param>
    /// <param name="restarts">Whether the delay in progress begins anew afterwards.</param>
    internal void Suspend(Frame strand, bool restarts = false)
    {
        strand.More.Suspensions++;
        strand.Flags |= FrameFlags.IsSuspended;
        if (strand.State == StrandState.Delayed && strand.Has(FrameFlags.HasTimer))
        {
            (strand.State, strand.More.Remaining) = (StrandState.Paused, timers.TimeOf(strand.Id) - Now);
            StopTimer(strand);
            Account.Of(strand)?.Pause(strand, isPaused: true);
        }

        if (restarts && strand.State == StrandState.Paused)
        {
            strand.More.Remaining = timers.DurationOf(strand.Id);
        }

        foreach (Branch branch in BranchesOf(strand))
        {
            Suspend(branch, restarts);
        }
    }

    /// <summary>Undoes one suspension.</summary>
    internal void Continue(Frame strand)
    {
        foreach (Branch branch in BranchesOf(strand))
        {
            Continue(branch);
        }

        if (--strand.More.Suspensions == 0)
        {
            strand.Flags &= ~FrameFlags.IsSuspended;
            if (strand.State == StrandState.Paused)
            {
                strand.State = StrandState.Delayed;
                StartTimerAt(strand, Now + strand.More.Remaining, timers.DurationOf(strand.Id));
                Account.Of(strand)?.Pause(strand, isPaused: false);
            }
        }
    }

    private ReadOnlySpan<Branch> BranchesOf(Frame strand) =>
        strand.State is StrandState.Waiting or StrandState.Arriving && Tickets[strand.Ticket].Line?.Desk is Race race ? race.Branches : [];

    private void WakeWaiting(Frame strand)
    {
        StopTimer(strand);
        if (strand.Has(FrameFlags.IsBranch) && ((Branch)strand).IsOneWait)
        {
            // The rivals must be withdrawn before anything else can serve them.
            ((Branch)strand).EndAtOnce(isRunning: false);
        }
        else
        {
            MakeDue(strand);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeDue(Frame strand)
    {
        strand.State = StrandState.Woken;
        timers.StartNow(strand.Id);
    }

    private sealed class Resumption : Handler
    {
        public override void Run(object part, int handle)
        {
            FlowRun run = Unsafe.As<FlowRun>(part);
            Frame strand = run.Frames[handle];
            strand.Flags &= ~FrameFlags.HasTimer;
            if (strand.State == StrandState.Waiting)
            {
                strand.State = StrandState.Running;
                run.Tickets[strand.Ticket].Line!.Desk.GiveUp(strand.Ticket);
            }

            run.Resume(strand);
        }
    }

    /// <summary>A wait for a time of the clock, which nothing suspends.</summary>
    private sealed class Alarm(FlowRun run) : Waitable(run, givesValue: false)
    {
        public override void Begin(Frame strand, long token)
        {
            strand.State = StrandState.Delayed;
            Run.StartTimerAt(strand, BitConverter.Int64BitsToDouble(token), 0);
        }

        public override void Discard(long token)
        {
        }
    }

    private sealed class Timer(FlowRun run, Booking booking) : Waitable(run, givesValue: false)
    {
        public override Booking Booking => booking;

        public override void Begin(Frame strand, long token)
        {
            double time = BitConverter.Int64BitsToDouble(token);
            if (strand.Has(FrameFlags.IsSuspended))
            {
                BeginPaused(strand, time);
                return;
            }

            strand.State = StrandState.Delayed;
            Run.StartTimer(strand, time);
        }

        public override void Discard(long token)
        {
        }

        private void BeginPaused(Frame strand, double time)
        {
            (strand.State, strand.More.Remaining) = (StrandState.Paused, time);
            Run.timers.KeepDuration(strand.Id, time);
            Account.Of(strand)?.Pause(strand, isPaused: true);
        }
    }
}
