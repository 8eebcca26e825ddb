using System.Diagnostics.CodeAnalysis;

namespace Compiled.Simulation;

/// <summary>A named queue for one step of a flow. Of the heads of several, a resource serves the most urgent, and then the one that has waited longest.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "Queue is the simulation term.")]
public sealed class ResourceQueue : QueueingFacility
{
    /// <summary>The order among waiters of equal priority and rank.</summary>
    public QueueOrder Order { get; init; }

    /// <summary>The most who can wait. A request that finds so many is refused at once.</summary>
    public int Limit { get; set; } = int.MaxValue;

    internal bool IsOverLimit => Waiting > Limit;
}
