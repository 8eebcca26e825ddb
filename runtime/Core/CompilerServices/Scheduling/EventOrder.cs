using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Packs a priority and a sequence number into one value, so that one comparison settles a tie.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EventOrder
{
    /// <summary>
    /// The largest priority, either way, that code may compute. The compiler ranks the constant
    /// priorities of edges beyond it into the rest of the 16 bits.
    /// </summary>
    public const int MaxComputedPriority = 30_000;

    private const int SequenceBits = 48;

    /// <summary>Checks a priority that is not known until the model runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Checked(int priority) =>
        priority is >= -MaxComputedPriority and <= MaxComputedPriority ? priority : throw OutOfRange(priority);

    /// <summary>Takes the next place in the order, which is never zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Next(ref long sequence, int priority) => Of(priority, ++sequence);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long Of(int priority, long sequence) => ((long)priority << SequenceBits) + sequence;

    private static SiteException OutOfRange(int priority) => new(
        string.Create(CultureInfo.InvariantCulture, $"The priority {priority} is outside -{MaxComputedPriority} to {MaxComputedPriority}."),
        SiteTable.Unknown);
}
