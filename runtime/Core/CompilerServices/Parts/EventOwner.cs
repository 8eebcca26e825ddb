using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What runs the events of some kinds in a model of parts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class EventOwner
{
    /// <summary>Runs an event that the list has given.</summary>
    public abstract void Run(int kind, int handle);

    /// <summary>The same, with the trace and the tests that follow a routine.</summary>
    internal virtual void RunWatched(int kind, int handle) => Run(kind, handle);
}
