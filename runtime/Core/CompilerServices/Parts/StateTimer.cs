using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The timer of a state graph. It has one pending event at most, of the kind that times the current state out.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateTimer : CancellableEvents
{
    /// <summary>Starts with nothing pending.</summary>
    public StateTimer(ref Engine engine, ReadOnlySpan<int> kinds)
    {
        Due = new DueTime[1];
        foreach (int kind in kinds)
        {
            engine.Watch(kind, this);
        }
    }

    /// <summary>Starts it for a length of time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartFor(ref Engine engine, int kind, double delay, int priority, int site) => Start(ref engine, kind, engine.After(delay, site), priority);

    /// <summary>Starts it to expire at a time, which the clock plus a difference might miss by rounding.</summary>
    public void StartUntil(ref Engine engine, int kind, double time, int priority, int site)
    {
        _ = engine.After(time - engine.Now, site);
        Start(ref engine, kind, time + 0.0, priority);
    }

    /// <summary>Notes that its event is running.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expire() => Due[0] = new DueTime(0, Free);

    /// <summary>Cancels its event, if it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Stop(ref Engine engine)
    {
        if (Due[0].Order != Free)
        {
            Expire();
            engine.NoteCancelled();
        }
    }

    /// <summary>The fault of a timeout none of whose conditions holds.</summary>
    public static Exception NoWayOut(string state) => Cells.Fault($"The state {state} has timed out, but none of its transitions can be taken.");

    /// <summary>Adds a transition's probability to those before it.</summary>
    public static double Add(double before, double probability) => probability >= 0 && before + probability <= 1 + 1e-9 ? before + probability
        : throw Cells.Fault(FormattableString.Invariant($"The probability {probability} is negative, or takes the sum for this state above 1."));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(ref Engine engine, int kind, double time, int priority)
    {
        if (time <= double.MaxValue)
        {
            long order = engine.NextOrder(priority);
            Due[0] = new DueTime(time, order);
            engine.Add(kind, time, order);
        }
    }
}
