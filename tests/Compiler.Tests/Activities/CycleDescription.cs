namespace Compiled.Simulation.Tests.Activities;

/// <summary>A scalar, or an array's element: a parameter plus an offset, or with no parameter the offset alone.</summary>
internal sealed record Place(string Name, int? Parameter = null, int? Offset = null)
{
    public string At(int[] arguments) => Offset is { } offset ? $"{Name}[{offset + (Parameter is { } parameter ? arguments[parameter] : 0)}]" : Name;
}

/// <param name="Place">Null for the clock.</param>
/// <param name="Style">Which of several spellings the C# has.</param>
internal sealed record Guard(Place? Place, string Relation, int Bound, int Style);

internal sealed record Move(Place Place, int Amount, int Style);

/// <param name="Arguments">Null, on a cancel, for any.</param>
internal sealed record Mention(string Activity, int[]? Arguments);

internal sealed record Effect(List<Move> Moves, List<Mention> Cancels, List<Mention> Lists);

/// <param name="Duration">Null for Exp(2).</param>
/// <param name="Rank">Its number of parameters, each from 1 to 3.</param>
internal sealed record Step(string Name, int Rank, int Priority, int? Weight, List<Guard> Guards, Effect Begin, int? Duration, Effect? End);

/// <summary>A model of activities, with a plain event that repeats if there is a period.</summary>
internal sealed record CycleDescription(Scan Scan, Dictionary<string, int> Marking, List<Step> Steps, Effect Start, int? Period, Effect Tick, int? StopAfter, double Warmup)
{
    public const int Members = 3;
    public const double Until = 60;
}
