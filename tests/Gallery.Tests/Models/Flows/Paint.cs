namespace Compiled.Simulation.Tests;

/// <summary>The key by which entities are batched or matched.</summary>
public enum Paint
{
    Red,
    Blue,
}
