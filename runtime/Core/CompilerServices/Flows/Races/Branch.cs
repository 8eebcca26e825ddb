using System.Runtime.ExceptionServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The strand that waits for one of the flows of a <see cref="Race"/>.</summary>
internal sealed class Branch(FlowRun run, FramePool pool) : Frame(run, pool, givesValue: false), IPooled<Branch>
{
    private bool hasBegun;

    public static Type Method => typeof(Branch);

    /// <summary>Null once it has lost.</summary>
    public Race? Race { get; set; }

    /// <summary>The strand that waits for the race, while there is one.</summary>
    public Frame? Parent { get; set; }

    public Entity Owner { get; private set; }

    public Flow Flow { get; private set; }

    public int Index { get; private set; }

    /// <summary>Whether its flow is a single wait, which can be withdrawn without running any of the user's code.</summary>
    public bool IsOneWait => Flow.Source is not Frame;

    public static Branch Create(FlowRun run, FramePool pool) => new(run, pool);

    public void Prepare(Race race, Frame parent, Flow flow, int index)
    {
        (Race, Parent, Owner, Flow, Index, hasBegun) = (race, parent, parent.Entity, flow, index, false);
        (Flags, Innermost, State) = (FrameFlags.IsBranch, Id, StrandState.Running);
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
            Flow.Source.Begin(this, Flow.Token);
        }

        Flags |= State == StrandState.Running ? FrameFlags.Done : FrameFlags.None;
    }

    /// <summary>Ends a single wait from within whatever has served it.</summary>
    public void EndAtOnce()
    {
        State = StrandState.Running;
        End(isRunning: false);
    }

    public void End(bool isRunning)
    {
        ExceptionDispatchInfo? failure = isRunning ? Run.TakeFailure() : null;
        if (Race is { } race)
        {
            race.NoteEnd(this, failure, isRunning);
            return;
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

        (Race, Parent) = (null, null);
        if (IsOneWait && State is StrandState.Waiting or StrandState.Delayed or StrandState.Paused)
        {
            Run.Withdraw(this);
            Holdings.ReleaseAll(this);
            Run.Retire(this);
            return false;
        }

        Run.Interrupt(this, new FlowCanceledException());
        return true;
    }
}
