using System.Runtime.ExceptionServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The strand that waits for one of the flows of a <see cref="Race"/>.</summary>
internal sealed class Branch(FlowRun run, FramePool pool) : Frame(run, pool, givesValue: false), IPooled<Branch>
{
    private bool hasBegun;
    private Race? lost;

    public static Type Method => typeof(Branch);

    /// <summary>Null once it has lost.</summary>
    public Race? Race { get; set; }

    /// <summary>The strand that waits for the race, while there is one.</summary>
    public Frame? Parent { get; set; }

    public Entity Owner { get; private set; }

    public Flow Flow { get; private set; }

    public int Index { get; private set; }

    /// <summary>Whether its flow is a single wait, which can be withdrawn without running any of the user's code.</summary>
    public bool IsOneWait { get; private set; }

    // Whether the end of its wait is the end of its race.
    private bool Decides => IsOneWait && Race is { NeedsAll: false };

    public static Branch Create(FlowRun run, FramePool pool) => new(run, pool);

    public void Prepare(Race race, Frame parent, Flow flow, int index)
    {
        (Race, Parent, Owner, Flow, Index, hasBegun) = (race, parent, parent.Entity, flow, index, false);
        (Flags, Innermost, State, IsOneWait) = (FrameFlags.IsBranch, Id, StrandState.Running, flow.Source is not Frame or ValueDropper { Source: not Frame });
        if (parent.Has(FrameFlags.IsSuspended))
        {
            (Flags, More.Suspensions) = (Flags | FrameFlags.IsSuspended, parent.More.Suspensions);
        }
    }

    public override void MoveNext()
    {
        if (!hasBegun)
        {
            hasBegun = true;
            try
            {
                Flow.Source.Begin(this, Flow.Token);
            }
            catch (Exception exception)
            {
                Run.Fail(this, exception);
            }
        }

        Flags |= State == StrandState.Running ? FrameFlags.Done : FrameFlags.None;
    }

    /// <summary>Ends a single wait from within whatever has served it.</summary>
    public void EndAtOnce(bool isRunning)
    {
        State = StrandState.Running;
        if (Flow.Source is ValueDropper dropper)
        {
            dropper.DropValue(this);
            dropper.Recycle();
        }

        End(isRunning);
    }

    /// <summary>Is called when a wait is served as it begins, whose effect must not serve one that it has beaten.</summary>
    public void DropRivals()
    {
        Run.Service.Hold();
        for (Branch? winner = this; winner is { Decides: true }; winner = winner.Parent as Branch)
        {
            winner.Race!.DropRivalsOf(winner);
        }

        Run.Service.Resume();
    }

    /// <summary>Whether another strand loses if this one is served.</summary>
    public bool Beats(Frame other)
    {
        for (Branch? winner = this; winner is { Decides: true }; winner = winner.Parent as Branch)
        {
            for (var rival = other as Branch; rival is not null; rival = rival.Parent as Branch)
            {
                if (rival.Race == winner.Race)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public void End(bool isRunning)
    {
        ExceptionDispatchInfo? failure = isRunning ? Run.TakeFailure() : null;
        if (Race is { } race)
        {
            race.NoteEnd(this, failure, isRunning);
            return;
        }

        if (failure is null)
        {
            lost!.DropValue(this);
        }

        Holdings.ReleaseAll(this);
        Run.Retire(this);
        (failure?.SourceException is FlowCanceledException or FlowInterruptedException ? null : failure)?.Throw();
    }

    /// <summary>Takes it out of its race. True if it has code to unwind, which it does in an event of its own.</summary>
    public bool Lose()
    {
        for (int inherited = Parent!.Extras?.Suspensions ?? 0; inherited > 0 && !IsOneWait; inherited--)
        {
            Run.Continue(this);
        }

        (lost, Race, Parent) = (Race, null, null);
        if (IsOneWait && State is StrandState.Waiting or StrandState.Delayed or StrandState.Paused)
        {
            Run.Withdraw(this);
            (Flow.Source as ValueDropper)?.Recycle();
            Holdings.ReleaseAll(this);
            Run.Retire(this);
            return false;
        }

        Run.Interrupt(this, new FlowCanceledException());
        return true;
    }
}
