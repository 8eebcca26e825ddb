using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The ways in which a model looks for an event to cancel. Each costs a little per scheduling.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum CancelIndexes
{
    /// <summary>Matches are found by looking at every pending instance.</summary>
    None = 0,

    /// <summary>The earliest instance, whatever its arguments.</summary>
    ByTime = 1,

    /// <summary>The earliest instance with given arguments, whose hash code cannot change.</summary>
    ByArguments = 2,

    /// <summary>The earliest is the one that was scheduled first, not the one that is due first.</summary>
    OldestFirst = 4,
}
