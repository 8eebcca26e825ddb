namespace Compiled.Simulation;

/// <summary>How a request for several things gets them.</summary>
public enum Allocation
{
    /// <summary>All at once. It holds nothing, and blocks nobody, while it waits.</summary>
    Joint,

    /// <summary>Each as soon as it is free, held while waiting for the rest. This can deadlock.</summary>
    Greedy,

    /// <summary>One after another, in the order written. This can deadlock.</summary>
    Sequential,
}
