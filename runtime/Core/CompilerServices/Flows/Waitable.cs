namespace Compiled.Simulation.CompilerServices;

/// <summary>What stands behind a <see cref="Flow"/>. The flow's token tells it which wait is meant.</summary>
internal abstract class Waitable(FlowRun run, bool givesValue)
{
    public readonly FlowRun Run = run;

    /// <summary>Whether it implements <see cref="IGives{T}"/>.</summary>
    public readonly bool GivesValue = givesValue;

    /// <summary>What an entity's account calls the time that it takes.</summary>
    public virtual Booking Booking => Booking.Wait;

    /// <summary>Leaves the strand running if the wait is over at once.</summary>
    public abstract void Begin(Frame strand, long token);

    /// <summary>Forgets a wait that will never begin.</summary>
    public abstract void Discard(long token);

    protected static SiteException Reused() => Cells.Fault("This Flow has already been awaited or started. Each call gives one that can be used once.");
}

/// <summary>A wait that ends with a value.</summary>
internal interface IGives<T>
{
    /// <summary>Is asked once, after the wait has ended well.</summary>
    T Result(Frame strand);
}
