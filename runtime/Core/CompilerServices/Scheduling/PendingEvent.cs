using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>An entry of the general event list.</summary>
/// <param name="time">When it is due.</param>
/// <param name="order">Its place among events due at that time; see <see cref="EventOrder"/>.</param>
/// <param name="kind">Which event of the model it is.</param>
/// <param name="record">The handle of its arguments.</param>
internal struct PendingEvent(double time, long order, int kind, int record)
{
    /// <summary>The kind that stands for no event.</summary>
    public const int None = -1;

    public double Time = time;
    public long Order = order;

    private long kindAndRecord = Pack(kind, record);

    public readonly int Kind => (int)kindAndRecord;

    public readonly int Record => (int)(kindAndRecord >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double time, long order, int kind, int record) => (Time, Order, kindAndRecord) = (time, order, Pack(kind, record));

    /// <summary>Copies word by word: a wider read of what was just written in words would stall the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(in PendingEvent other) => (Time, Order, kindAndRecord) = (other.Time, other.Order, other.kindAndRecord);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Precedes(in PendingEvent other) => Precedes(other.Time, other.Order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Precedes(double time, long order) => time > Time || (!(Time > time) && Order < order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Pack(int kind, int record) => ((long)record << 32) | (uint)kind;
}
