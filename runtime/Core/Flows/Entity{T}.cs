using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A started flow that ends with a value.</summary>
public sealed class Entity<T>
{
    private (bool IsSet, T Value) result;

    internal Entity(Flow<T> flow, string? kind) =>
        Handle = Sim.Start(flow.WithValueFor(this), kind);

    /// <summary>What interrupts or cancels it.</summary>
    public Entity Handle { get; }

    /// <summary>Waits for its end, and gives its value.</summary>
    public async Flow<T> Join()
    {
        await Handle.Join();
        return result.IsSet ? result.Value : throw Cells.Fault($"{Handle} has been cancelled, so it has no value.");
    }

    internal void Keep(T value) => result = (true, value);
}
