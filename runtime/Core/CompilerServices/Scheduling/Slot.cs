using System.ComponentModel;
using System.Runtime.CompilerServices;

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

    // A slot that overflows this often within so many events only confuses the branch predictor, and closes.
    private const int Overflows = 64;
    private const int Window = 64 * Overflows;

    private long order;

    // Time is above this only while the slot is empty and open.
    private double vacant = double.MaxValue;
    private long windowEnd;
    private int overflows;

    /// <summary>The earlier of two times, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Earlier(double first, double second) => Branchless.Min(first, second);

    /// <summary>Holds the event if the slot is empty and the delay moves the clock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryHold(ref Engine engine, double delay, int priority)
    {
        double time = engine.Now + delay;
        if (Time > vacant && time > engine.Now)
        {
            Time = time;
            order = engine.NextOrder(priority);
            return true;
        }

        return false;
    }

    /// <summary>The same in a sprint, which has its own copies of the sequence number, the clock and of <see cref="Time"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryHold(ref long sequence, double now, ref double copy, double delay, int priority)
    {
        double time = now + delay;
        if (time > now && copy > double.MaxValue)
        {
            copy = time;
            order = EventOrder.Next(ref sequence, priority);
            return true;
        }

        return false;
    }

    /// <summary>Notes that an event was not held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Overflow(ref Engine engine)
    {
        if (Time <= double.MaxValue)
        {
            CountOverflow(engine.Events);
        }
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

    private void CountOverflow(long events)
    {
        if (events >= windowEnd)
        {
            (windowEnd, overflows) = (events + Window, 0);
        }

        vacant = ++overflows < Overflows ? vacant : double.PositiveInfinity;
    }
}
