using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Queues and tallies without their rare calls, which would push the clock out of its register.
/// Generated code asks how much room there is, and uses no more.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Reserved
{
    /// <summary>How many items fit in, after growing for the wanted number. None, if the queue reports.</summary>
    public static int Room<T>(Fifo<T>? queue, int wanted) => queue?.Reserve(wanted) ?? 0;

    /// <summary>How many observations can be added before <see cref="Settle"/>. None, if the tally keeps quantiles.</summary>
    public static int Room(Tally? tally, int wanted) => (int)Math.Min(tally?.AddsBeforeUpkeep ?? 0, wanted);

    /// <summary>Does the upkeep that the last observation left undone.</summary>
    public static void Settle(Tally tally) => tally.Settle();

    /// <summary>A queue that has room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReservedFifo<T> Of<T>(Fifo<T> queue) => new(queue);

    /// <summary>A tally that has room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReservedTally Of(Tally tally) => new(tally);
}

/// <summary>See <see cref="Reserved"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ReservedFifo<T>(Fifo<T> queue)
{
    /// <inheritdoc cref="Fifo{T}.Enqueue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(T item) => queue.EnqueueReserved(item);

    /// <inheritdoc cref="Fifo{T}.Dequeue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dequeue() => queue.DequeueUnobserved();
}

/// <summary>See <see cref="Reserved"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ReservedTally(Tally tally)
{
    /// <inheritdoc cref="Tally.Add"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value) => tally.AddReserved(value);
}
