namespace Compiled.Simulation;

/// <summary>Who goes first among equals.</summary>
public enum QueueOrder
{
    /// <summary>The earliest.</summary>
    Fifo,

    /// <summary>The latest.</summary>
    Lifo,
}
