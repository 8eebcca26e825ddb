namespace Compiled.Simulation.Compiler.Graph;

/// <summary>A state change and the edges that follow it.</summary>
/// <param name="Callee">The method to call: the user's own, or its instrumented copy.</param>
/// <param name="Scope">Which of the model's file scopes its expressions are written in.</param>
/// <param name="Effects">What the state change and the edges together may change.</param>
internal sealed record Routine(
    EventSignature Signature,
    string Callee,
    EquatableArray<Edge> Edges,
    RoutineEffects Effects,
    SourcePlace Place,
    int Scope)
{
    public string Name => Signature.Name;

    /// <summary>Null unless the routine is simple.</summary>
    public SprintRoutine? Sprint { get; init; }
}

internal sealed record EventSignature(string Name, EquatableArray<EventParameter> Parameters);

/// <param name="Name">Escaped, ready to write in C#.</param>
/// <param name="HasStableHash">Whether a value's hash code cannot change while its event is pending.</param>
internal sealed record EventParameter(string Name, string Type, string? Default, bool IsParams, bool HasStableHash);

/// <summary>What a routine may change, by the names of the model's variables.</summary>
/// <param name="Writes">Variables that it assigns, or whose contents it changes.</param>
/// <param name="UntrackedWrites">Arrays whose elements it may change without saying which.</param>
/// <param name="Replaces">Arrays that it may replace.</param>
internal sealed record RoutineEffects(EquatableArray<string> Writes, EquatableArray<string> UntrackedWrites, EquatableArray<string> Replaces);

/// <summary>What a value is computed from.</summary>
/// <param name="Unknown">Whether it may change without a visible write to any of <paramref name="Reads"/>.</param>
internal sealed record Dependencies(EquatableArray<string> Reads, bool Unknown);
