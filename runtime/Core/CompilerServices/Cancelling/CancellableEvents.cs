using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Knows which entries of the general list, of one kind of event, have not been cancelled.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CancellableEvents
{
    // No event has order zero: sequence numbers start at one.
    private protected const long Free = 0;

    private protected CancellableEvents()
    {
    }

    /// <summary>When each handle's event is due.</summary>
    private protected DueTime[] Due = [];

    // A handle is reused as soon as it is free, so the order tells its events apart.
    internal bool IsPending(in PendingEvent entry) => Due[entry.Record].Order == entry.Order;
}
