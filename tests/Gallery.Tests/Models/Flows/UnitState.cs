namespace Compiled.Simulation.Tests;

/// <summary>What a unit of a resource with states is doing.</summary>
public enum UnitState
{
    Idle,
    Busy,
    Broken,
}
