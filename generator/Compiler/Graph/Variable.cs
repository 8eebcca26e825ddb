namespace Compiled.Simulation.Compiler.Graph;

/// <summary>What a member, or each of its elements, holds.</summary>
internal enum ValueKind
{
    Other,
    Whole,
    Real,
    NullableNumber,
    Bool,
    Enum,
    Text,
    Queue,
    Tally,
    Stream,

    /// <summary>A resource, or something else that flows wait at.</summary>
    Facility,
}

internal enum Container
{
    None,
    Array,
    Sequence,
    Dictionary,
}

/// <summary>A field or property of the model.</summary>
/// <param name="ElementType">The type of the member, or of its elements.</param>
/// <param name="Rank">An array's number of dimensions.</param>
internal sealed record Variable(string Name, ValueKind Kind, Container Container, string ElementType, int Rank, bool IsWritable, SourcePlace Place);

internal enum StatisticKind
{
    TimeAverage,
    Counter,
    Result,
    Tally,

    /// <summary>A queue, which reports itself if it was made with <c>report: true</c>.</summary>
    Queue,
}

internal sealed record Statistic(StatisticKind Kind, Variable Variable)
{
    /// <summary>An array with more indices is observed, and wakes activities, as a whole.</summary>
    public const int MostTrackedIndices = 3;

    /// <summary>For a time average: what must be written for it to change.</summary>
    public Dependencies? Dependencies { get; init; }

    /// <summary>Whether reading it runs the user's code.</summary>
    public bool IsComputed { get; init; }

    public EquatableArray<EnumMember> EnumMembers { get; init; }

    /// <summary>For a counter: whether the warm-up leaves it alone, and its growth is reported.</summary>
    public bool KeepsValue { get; init; }

    public string Name => Variable.Name;

    /// <summary>Whether it is an averaged array whose elements are observed one at a time, as they are written.</summary>
    public bool IsTrackedArray => this is { Kind: StatisticKind.TimeAverage, Variable: { Container: Container.Array, Rank: <= MostTrackedIndices }, Dependencies.Unknown: false };
}

internal sealed record EnumMember(string Name, long Value);

/// <param name="ElementType">The type of its elements, if it is an array.</param>
internal sealed record Parameter(string Name, string Type, string? ElementType, string Description, SourcePlace Place)
{
    /// <summary>Whether it stands for the capacity of the resource that the member holds.</summary>
    public bool IsCapacity { get; init; }
}
