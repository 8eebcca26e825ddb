using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Runs one routine for any part of its class. All those parts share it, so it stays in the cache however many they are.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Handler
{
    /// <summary>Runs an event or takes a message.</summary>
    public abstract void Run(object part, int handle);
}
