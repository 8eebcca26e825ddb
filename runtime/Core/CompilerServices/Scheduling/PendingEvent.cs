using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>An entry of the general event list.</summary>
/// <param name="Time">When it is due.</param>
/// <param name="Order">Its place among events due at that time; see <see cref="EventOrder"/>.</param>
/// <param name="Kind">Which event of the model it is.</param>
/// <param name="Record">The handle of its arguments.</param>
internal readonly record struct PendingEvent(double Time, long Order, int Kind, int Record)
{
    /// <summary>The kind that stands for no event.</summary>
    public const int None = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(in PendingEvent other) => Precedes(other.Time, other.Order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(double time, long order) => time > Time || (!(Time > time) && Order < order);
}
