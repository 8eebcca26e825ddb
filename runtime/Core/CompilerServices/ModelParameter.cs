using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>An input of a model.</summary>
/// <param name="Name">The name that <c>--set</c> takes.</param>
/// <param name="Type">A primitive number, decimal, bool, string or enum, a nullable one of those, or a one-dimensional array of one.</param>
/// <param name="Description">The member's documentation summary, or empty.</param>
/// <param name="Get">Reads it from a model or module.</param>
/// <param name="Set">Writes a value of exactly <paramref name="Type"/> to one.</param>
/// <param name="NewArray">For an array type, makes one of a given length without reflection.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record ModelParameter(
    string Name,
    Type Type,
    string Description,
    Func<object, object?> Get,
    Action<object, object?> Set,
    Func<int, Array>? NewArray = null);
