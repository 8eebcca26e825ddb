using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Holds one future instance of an event outside the general list. A second instance, or one that
/// is due at once, goes to the list, and so does this one if its time ever ties with another's.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Slot()
{
    /// <summary>When the event is due, or infinity while the slot is empty.</summary>
    public double Time = double.PositiveInfinity;

    private long order;

    /// <summary>The earlier of two times, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Earlier(double first, double second) =>
        Sse2.IsSupported ? Sse2.MinScalar(Vector128.CreateScalarUnsafe(first), Vector128.CreateScalarUnsafe(second)).ToScalar() : Math.Min(first, second);

    /// <summary>Holds the event if the slot is empty and the delay moves the clock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryHold(ref Engine engine, double delay, int priority)
    {
        double time = engine.Now + delay;
        if (time > engine.Now && Time > double.MaxValue)
        {
            Time = time;
            order = engine.NextOrder(priority);
            return true;
        }

        return false;
    }

    /// <summary>The same in a sprint, which has its own copies of the clock and of <see cref="Time"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryHold(ref Engine engine, double now, ref double copy, double delay, int priority)
    {
        double time = now + delay;
        if (time > now && copy > double.MaxValue)
        {
            copy = time;
            order = engine.NextOrder(priority);
            return true;
        }

        return false;
    }

    /// <summary>Empties the slot and moves the clock to its event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(ref Engine engine)
    {
        engine.MoveTo(Time);
        Time = double.PositiveInfinity;
    }

    /// <summary>Whether the slot holds an event due no later than a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsDueBy(double time) => Time <= time && Time <= double.MaxValue;

    /// <summary>Moves the event to the general list, which knows how to settle ties.</summary>
    public void Spill(ref Engine engine, int kind, int record = 0)
    {
        engine.Add(kind, Time, order, record);
        Time = double.PositiveInfinity;
    }
}
