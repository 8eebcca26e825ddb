namespace Compiled.Simulation.Compiler.Graph;

/// <summary>
/// A model, whatever notation it was written in. It holds plain values only and compares by value,
/// so an edit that leaves it equal regenerates nothing.
/// </summary>
internal sealed record ModelGraph
{
    public required ModelSurface Surface { get; init; }

    public required SourcePlace Place { get; init; }

    public required double Until { get; init; }

    public required double Warmup { get; init; }

    public required StopCondition? StopWhen { get; init; }

    /// <summary>Whether any code of the model can end a run.</summary>
    public required bool CanStop { get; init; }

    public required Routine? Start { get; init; }

    public required Routine? Finish { get; init; }

    public required EquatableArray<Routine> Events { get; init; }

    public required EquatableArray<Activity> Activities { get; init; }

    public required ScanRule Scan { get; init; }

    /// <summary>The arrays whose writes wake single members of a family of activities.</summary>
    public required EquatableArray<Variable> WatchedArrays { get; init; }

    /// <summary>Null for a model that has no parts, ports or states.</summary>
    public required Composition? Composition { get; init; }

    public required EquatableArray<Parameter> Parameters { get; init; }

    public required EquatableArray<Statistic> Statistics { get; init; }

    public required EquatableArray<Invariant> Invariants { get; init; }

    /// <summary>The state that a trace shows.</summary>
    public required EquatableArray<Variable> Variables { get; init; }

    public required EquatableArray<DrawSite> Draws { get; init; }

    /// <summary>The streams that edges name.</summary>
    public required EquatableArray<string> NamedStreams { get; init; }

    /// <summary>The members that hold a <c>RandomStream</c>.</summary>
    public required EquatableArray<Variable> StreamMembers { get; init; }

    /// <summary>Those of them that are made with the model and never replaced, so that they belong to one run.</summary>
    public required EquatableArray<string> OwnStreams { get; init; }

    public required EquatableArray<MemberCopy> Copies { get; init; }

    /// <summary>The calls of <c>ScheduleX</c> and <c>CancelX</c> anywhere in the model.</summary>
    public required EquatableArray<CodedEdge> CodedEdges { get; init; }

    /// <summary>The using directives of each file that holds a part of the model.</summary>
    public required EquatableArray<FileScope> Scopes { get; init; }

    /// <summary>The members that have a <c>[Name]</c>, sorted by member.</summary>
    public required EquatableArray<Label> Labels { get; init; }

    public IEnumerable<Routine> Routines => new[] { Start }.Concat(Events).Concat(Activities.Select(activity => activity.Begin)).Concat([Finish]).OfType<Routine>();

    /// <summary>What results, traces and messages call a member.</summary>
    public string LabelOf(string member)
    {
        (int low, int high) = (0, Labels.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = string.CompareOrdinal(Labels[middle].Member, member) < 0 ? (middle + 1, high) : (low, middle);
        }

        return low < Labels.Count && Labels[low].Member == member ? Labels[low].Text : member;
    }
}

internal sealed record Label(string Member, string Text);

/// <summary>A bool property that must hold after every routine and its edges.</summary>
internal sealed record Invariant(string Name, SourcePlace Place);

/// <summary>The condition that ends a run.</summary>
internal sealed record StopCondition(Code Code, int Scope, Dependencies Dependencies);

/// <summary>One call of a distribution, which has a random stream of its own.</summary>
/// <param name="Field">The generated field that holds the stream.</param>
/// <param name="Key">What the stream is seeded from: routine, destination, distribution and rank.</param>
internal sealed record DrawSite(string Field, string Key, string Routine, SourcePlace Place);

/// <summary>A user's method or property, with its draws and array writes redirected.</summary>
internal sealed record MemberCopy(string Name, string Text, SourcePlace Place, int Scope);
