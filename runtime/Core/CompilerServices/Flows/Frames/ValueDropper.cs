namespace Compiled.Simulation.CompilerServices;

/// <summary>Awaits a flow, and drops its value. Unlike an <c>async</c> method, it leaves a single wait single, and frees a flow that never begins.</summary>
internal abstract class ValueDropper(FlowRun run, FramePool pool) : Frame(run, pool, givesValue: false)
{
    private Flow wait;
    private bool hasBegun;

    public Waitable Source => wait.Source;

    public Flow For(Flow inner)
    {
        (wait, hasBegun) = (inner, false);
        return new Flow(this, Version);
    }

    public void DiscardWait() => wait.Source.Discard(wait.Token);

    public abstract void DropValue(Frame strand);

    public override void Discard(long token)
    {
        base.Discard(token);
        DiscardWait();
    }

    public override void MoveNext()
    {
        if (!hasBegun)
        {
            hasBegun = true;
            try
            {
                Run.Await(wait.Source, wait.Token);
            }
            catch (Exception exception)
            {
                Run.Fail(this, exception);
            }
        }

        if (Run.IsRunning)
        {
            Flags |= FrameFlags.Done;
            if (!Run.HasFailed)
            {
                DropValue(Run.Current!);
            }
        }
    }
}

internal sealed class ValueDropper<T>(FlowRun run, FramePool pool) : ValueDropper(run, pool), IPooled<ValueDropper<T>>
{
    /// <summary>The started entity that gets the value, if any.</summary>
    public Entity<T>? Keeper { get; set; }

    public static Type Method => typeof(Flow);

    public static ValueDropper<T> Create(FlowRun run, FramePool pool) => new(run, pool);

    public override void DropValue(Frame strand)
    {
        T value = Source.GivesValue ? ((IGives<T>)Source).Result(strand) : default!;
        Keeper?.Keep(value);
    }
}
