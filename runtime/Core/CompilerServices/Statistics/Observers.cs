using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Lets generated code restart and close the statistics that tallies and queues keep themselves.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Observers
{
    /// <summary>Forgets a tally's observations.</summary>
    public static void Restart(Tally? tally) => tally?.Reset();

    /// <summary>Forgets what a monitored queue has observed. Its items stay.</summary>
    public static void Restart(WaitingLine? queue, double now) => queue?.Monitor?.Restart(queue.Count, now);

    /// <summary>Makes the last observation of a monitored queue's length.</summary>
    public static void Close(WaitingLine? queue, double now) => queue?.Monitor?.Close(queue.Count, now);
}
