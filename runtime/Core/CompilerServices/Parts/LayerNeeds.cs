using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What a layer asks of the main loop. A model whose layers ask nothing gets the plain loop.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum LayerNeeds
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>It has a time average that can change in any event.</summary>
    Holding = 1,

    /// <summary>It has activities.</summary>
    Scanning = 2,

    /// <summary>It has a stop condition.</summary>
    StopTest = 4,

    /// <summary>Its code may change other parts without a message, so every part must expect any change in any event.</summary>
    ReachesIntoParts = 8,

    /// <summary>It has an activity whose condition can become true in any routine of any part.</summary>
    Polling = 16,

    /// <summary>A flow can change what its time averages, activities or conditions read.</summary>
    ObservingFlows = 32,

    /// <summary>Its code can change a resource's capacity during a run.</summary>
    ChangingCapacities = 64,
}
