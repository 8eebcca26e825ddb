using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

internal enum StrandState : byte
{
    Running,

    /// <summary>It is asking a desk, which may serve it at once.</summary>
    Arriving,
    Waiting,
    Delayed,

    /// <summary>Its delay stands still, because a resource that it needs is taken away or down.</summary>
    Paused,

    /// <summary>It will go on at this instant.</summary>
    Woken,
}

[Flags]
internal enum FrameFlags : byte
{
    None = 0,
    Done = 1,
    HasTimer = 2,
    HasInterrupt = 4,
    HasAccount = 8,
    IsBranch = 16,
    IsSuspended = 32,
    HasRun = 64,
}

/// <summary>
/// One call of a flow method. The outermost frame of a chain of calls is also its <em>strand</em>: the thing that waits, holds and is woken.
/// Frames name each other by number, because storing a reference costs more than the rest of a wait.
/// </summary>
internal abstract class Frame(FlowRun run, FramePool pool, bool givesValue) : Waitable(run, givesValue)
{
    public const int None = 0;

    public readonly FramePool Pool = pool;
    public int Id;

    /// <summary>Changes when the frame is used, so that a second use of its <see cref="Flow"/> shows.</summary>
    public int Version;

    /// <summary>Where it was called, which tells whose variables it can change.</summary>
    public int Site;

    /// <summary>The frame that awaits it, or the next in its pool.</summary>
    public int Caller;
    public FrameFlags Flags;

    // The rest is a strand's.
    public StrandState State;
    public int Innermost;
    public int Ticket;
    public int FirstHeld;
    public Census? Kind;

    /// <summary>Zero unless it is a living entity.</summary>
    public long Number;
    public double Created;
    public StrandExtras? Extras;

    public StrandExtras More => Extras ??= new StrandExtras();

    /// <summary>The entity that it works for.</summary>
    public Entity Entity => Has(FrameFlags.IsBranch) ? ((Branch)this).Owner : new Entity(this);

    public string Name => Has(FrameFlags.IsBranch) ? ((Branch)this).Owner.Kind : Kind?.Name ?? Extras?.Label ?? Pool.Name;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(FrameFlags flags) => (Flags & flags) != 0;

    public abstract void MoveNext();

    public sealed override void Begin(Frame strand, long token)
    {
        Use(token);
        Run.Call(strand, this);
    }

    public override void Discard(long token)
    {
        Use(token);
        Recycle();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(long token) => Version = token == Version ? Version + 1 : throw Reused();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Recycle() => (Caller, Pool.Free, Flags) = (Pool.Free, Id, FrameFlags.None);

    public override string ToString() => Entity.Number is > 0 and long number ? Invariant($"{Name} {number}") : Name;
}

/// <summary>A frame that ends with a value.</summary>
internal abstract class Frame<T>(FlowRun run, FramePool pool) : Frame(run, pool, givesValue: true), IGives<T>
{
    public T Value = default!;

    public T Result(Frame strand)
    {
        Recycle();
        return Value;
    }
}
