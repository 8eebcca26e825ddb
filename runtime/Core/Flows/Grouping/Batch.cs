using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Collects entities into lots. The one that completes a lot goes on as its carrier.</summary>
/// <param name="size">The number in a lot.</param>
/// <param name="permanent">Whether the others go on at once, to end. Otherwise they wait until the carrier splits the lot.</param>
public sealed class Batch<T>(int size, bool permanent = false) : QueueingFacility
{
    private BatchDesk<T> desk = null!;

    /// <summary>The number in a lot.</summary>
    public int Size { get; } = size > 0 ? size : throw Cells.Fault(Invariant($"A batch's size must be at least 1, but is {size}."));

    /// <summary>Waits until its lot is complete, and unless it carries that or the batch is permanent, until it is split.</summary>
    /// <param name="item">What the carrier can see of this member.</param>
    /// <param name="key">Only entities with the same key share a lot.</param>
    public Flow<Lot<T>> Join(T item, long key = 0)
    {
        _ = Run;
        return desk.Request(item, key);
    }

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new BatchDesk<T>(joined, this, permanent);
    }
}
