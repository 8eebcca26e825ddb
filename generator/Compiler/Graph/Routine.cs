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

    /// <summary>Whether a derived module may replace its edges.</summary>
    public bool IsOverridable { get; init; }

    /// <summary>Whether a derived module may schedule and cancel it.</summary>
    public bool IsInheritable { get; init; }

    /// <summary>Null unless the routine is simple.</summary>
    public SprintRoutine? Sprint { get; init; }
}

internal sealed record EventSignature(string Name, EquatableArray<EventParameter> Parameters)
{
    /// <summary>How many of the last parameters a cancel does not compare.</summary>
    public int Carried { get; init; }

    public IEnumerable<EventParameter> Compared => Parameters.Take(Parameters.Count - Carried);
}

/// <param name="Name">Escaped, ready to write in C#.</param>
/// <param name="HasStableHash">Whether a value's hash code cannot change while its event is pending.</param>
internal sealed record EventParameter(string Name, string Type, string? Default, bool IsParams, bool HasStableHash);

/// <summary>What a routine may change, by the names of the model's variables.</summary>
/// <param name="Writes">Variables that it assigns, or whose contents it changes.</param>
/// <param name="UntrackedWrites">Arrays whose elements it may change without saying which.</param>
/// <param name="Replaces">Arrays that it may replace.</param>
internal sealed record RoutineEffects(EquatableArray<string> Writes, EquatableArray<string> UntrackedWrites, EquatableArray<string> Replaces)
{
    public static readonly RoutineEffects None = new(default, default, default);

    /// <summary>Those of the writes that may make a number greater, a flag true or a queue longer.</summary>
    public EquatableArray<string> Raises { get; init; }

    public EquatableArray<string> Lowers { get; init; }

    public RoutineEffects AndSets(string variable) =>
        this with { Writes = Writes.Append(variable).ToSortedSet(), Raises = Raises.Append(variable).ToSortedSet(), Lowers = Lowers.Append(variable).ToSortedSet() };

    public Direction DirectionOf(string variable) => (Raises.Contains(variable) ? Direction.Up : 0) | (Lowers.Contains(variable) ? Direction.Down : 0);
}

/// <summary>What a value is computed from.</summary>
/// <param name="Unknown">Whether it may change without a visible write to any of <paramref name="Reads"/>.</param>
internal sealed record Dependencies(EquatableArray<string> Reads, bool Unknown);
