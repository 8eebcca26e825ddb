using System.Runtime.InteropServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>What a member of a batch gets. The carrier can read the items of all, in order of arrival, until it splits or disposes the lot.</summary>
public readonly struct Lot<T> : IDisposable
{
    private readonly BatchDesk<T>.Load? load;
    private readonly int version;

    internal Lot(T item, BatchDesk<T>.Load? load) => (Item, this.load, version) = (item, load, load?.Version ?? 0);

    /// <summary>The item that it joined with, or the one that the carrier has put in its place.</summary>
    public T Item { get; }

    /// <summary>Whether it has completed the lot, and goes on for all.</summary>
    public bool IsCarrier => load is not null;

    /// <summary>The members' items, which the carrier may change. Its own is the last.</summary>
    public Span<T> Items => IsOpen ? CollectionsMarshal.AsSpan(load!.Items) : throw Cells.Fault("Only the carrier of a lot can see its items, and only until it is split. Test IsCarrier.");

    private bool IsOpen => load?.Version == version;

    /// <summary>Lets the members go on in order, the carrier last. For any other member it is over at once.</summary>
    public async Flow Split()
    {
        if (IsOpen)
        {
            Dispose();
            await FlowRun.Required.DelayUntil(0);
        }
    }

    /// <summary>Lets the members go on in order, after the carrier.</summary>
    public void Dispose()
    {
        if (IsOpen)
        {
            load!.Split();
        }
    }
}
