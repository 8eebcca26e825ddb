using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A field that holds parts.</summary>
/// <param name="Name">Its name in paths.</param>
/// <param name="IsArray">Whether a path needs an index after that.</param>
/// <param name="Module">Describes the field's class. It is a function because a module may contain its own kind.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record PartInfo(string Name, bool IsArray, Func<ModelInfo> Module);
