using System.Runtime.ExceptionServices;

namespace Compiled.Simulation.CompilerServices;

// Waits that are cut short.
public sealed partial class FlowRun
{
    /// <summary>Throws into a strand: now if it waits, and otherwise at its next wait, so that it loses nothing that it has just been given.</summary>
    internal void Interrupt(Frame strand, Exception exception)
    {
        (strand.More.Interrupts ??= new()).Enqueue(exception);
        strand.Flags |= FrameFlags.HasInterrupt;
        CutShortIfWaiting(strand);
    }

    /// <summary>Takes a strand out of its wait, and schedules nothing.</summary>
    internal void Withdraw(Frame strand)
    {
        StopTimer(strand);
        (StrandState state, strand.State) = (strand.State, StrandState.Woken);
        if (state == StrandState.Waiting)
        {
            Tickets[strand.Ticket].Line!.Desk.Withdraw(strand.Ticket);
        }
    }

    internal void CutShortIfWaiting(Frame strand)
    {
        if (strand.State is StrandState.Waiting or StrandState.Delayed or StrandState.Paused)
        {
            Withdraw(strand);
            strand.More.ThrowsOnResuming = true;
            MakeDue(strand);
        }
    }

    /// <summary>Makes a strand's wait end with an exception from elsewhere.</summary>
    internal static void ThrowOnResuming(Frame strand, ExceptionDispatchInfo exception)
    {
        strand.More.Interrupts = new([new ForwardedException(exception), .. strand.More.Interrupts ?? []]);
        (strand.Flags, strand.More.ThrowsOnResuming) = (strand.Flags | FrameFlags.HasInterrupt, true);
    }

    /// <summary>Makes the wait that has just ended throw, if something is due to be thrown there.</summary>
    internal void FailIfCutShort(Frame strand)
    {
        if (strand.Extras is { ThrowsOnResuming: true })
        {
            FailWithInterrupt(strand);
        }
    }

    private void FailWithInterrupt(Frame strand)
    {
        Queue<Exception> interrupts = strand.More.Interrupts!;
        Exception first = interrupts.Dequeue();
        failure = (first as ForwardedException)?.Original ?? ExceptionDispatchInfo.Capture(first);
        strand.More.ThrowsOnResuming = false;
        strand.Flags &= interrupts.Count == 0 ? ~FrameFlags.HasInterrupt : ~FrameFlags.None;
    }

    private bool EndsUnbegun(Frame strand)
    {
        bool ends = !strand.Has(FrameFlags.HasRun) && strand.More.Interrupts!.Peek() is FlowCanceledException;
        if (ends)
        {
            strand.More.ThrowsOnResuming = true;
            (strand as ValueDropper)?.DiscardWait();
        }

        FailIfCutShort(strand);
        return ends;
    }

    private bool MayWait(Frame strand, Waitable source, long token)
    {
        // A sub-flow is entered, so that the handler round its first wait gets the interrupt.
        if (source is Frame)
        {
            return true;
        }

        if (strand.Has(FrameFlags.HasInterrupt))
        {
            source.Discard(token);
            FailWithInterrupt(strand);
            return false;
        }

        Account.Of(strand)!.Begin(strand, source.Booking);
        return true;
    }

    private sealed class ForwardedException(ExceptionDispatchInfo original) : Exception
    {
        public ExceptionDispatchInfo Original => original;
    }
}

/// <summary>Unwinds a flow that has been cancelled.</summary>
internal sealed class FlowCanceledException() : OperationCanceledException("The flow has been cancelled.");
