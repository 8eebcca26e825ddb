using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The record of an event that has no parameters.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct NoArguments;
