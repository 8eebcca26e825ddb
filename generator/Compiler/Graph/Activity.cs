namespace Compiled.Simulation.Compiler.Graph;

/// <summary>The runtime's <c>Scan</c>.</summary>
internal enum ScanRule
{
    ThreePhase,
    AfterEachEvent,
    CandidateList,
}

/// <summary>Which way a number, a flag or the length of a queue moves.</summary>
[Flags]
internal enum Direction
{
    None = 0,
    Up = 1,
    Down = 2,
    Either = Up | Down,
}

/// <summary>Something that begins when its condition holds, and ends after a time.</summary>
/// <param name="Begin">Its first edge schedules the instance, under the activity's own name.</param>
/// <param name="Instance">What an instance keeps while it is in progress: the activity's arguments, then what it carries to its end.</param>
/// <param name="End">The event that runs at its end, if any.</param>
/// <param name="EndArguments">That event's arguments, in terms of <paramref name="Instance"/>.</param>
internal sealed record Activity(Routine Begin, EventSignature Instance, string? End, string EndArguments, int Priority)
{
    public string Name => Begin.Name;

    /// <summary>Null for always.</summary>
    public required Code? Condition { get; init; }

    /// <summary>A family's ranges.</summary>
    public required Code? Over { get; init; }

    public required Code? Weight { get; init; }

    /// <summary>The stream of a random choice in which it is the first.</summary>
    public required string? ChoiceStream { get; init; }

    /// <summary>The local that holds the value which its beginning returns.</summary>
    public required EventParameter? Result { get; init; }

    /// <summary>The changes that can make its condition true.</summary>
    public required EquatableArray<Watch> Watches { get; init; }

    /// <summary>Whether its condition can also become true without any of those.</summary>
    public required bool IsAlwaysTested { get; init; }

    /// <summary>Whether its condition can be tested in a sprint.</summary>
    public bool HasSimpleCondition { get; init; }
}

/// <summary>A condition's interest in a variable.</summary>
/// <param name="Indices">How a family's member picks its element of an array. Empty if any element may concern any member.</param>
internal sealed record Watch(string Variable, Direction Direction, EquatableArray<IndexTerm> Indices);

/// <summary>The array's index number <paramref name="Axis"/> is the activity's parameter number <paramref name="Parameter"/> plus an offset.</summary>
internal sealed record IndexTerm(int Axis, int Parameter, int Offset);
