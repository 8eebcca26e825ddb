using System.ComponentModel;

namespace Compiled.Simulation;

/// <summary>A started flow that ends with a value. Await it to get that.</summary>
public sealed class Entity<T>
{
    private (bool IsSet, T Value) result;

    internal Entity(Flow<T> flow, string? kind) =>
        Handle = Sim.Start(Keep(flow), kind ?? (flow.Inner.Source is CompilerServices.Frame frame ? frame.Pool.Name : ""));

    /// <summary>What interrupts or cancels it.</summary>
    public Entity Handle { get; }

    /// <summary>A wait for its value.</summary>
    public async Flow<T> Join()
    {
        await Handle;
        return result.IsSet ? result.Value : throw CompilerServices.Cells.Fault($"{Handle} has been cancelled, so it has no value.");
    }

    /// <summary>Waits for its value. Write <c>await</c> instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public CompilerServices.FlowAwaiter<T> GetAwaiter() => Join().GetAwaiter();

    private async Flow Keep(Flow<T> flow) => result = (true, await flow);
}
