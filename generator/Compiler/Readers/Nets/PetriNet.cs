using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Compiler.Readers.Nets;

/// <summary>A timed place/transition net. Its cells hold the cell language, and know where they came from.</summary>
/// <param name="Values">Statements that run before the marking is set: named values, Until, Warmup and Scan.</param>
internal sealed record PetriNet(SourcePlace At, IReadOnlyList<NetPlace> Places, IReadOnlyList<NetTransition> Transitions, IReadOnlyList<Cell> Values)
{
    /// <summary>The first candidates, if the net follows a candidate list.</summary>
    public Cell? Enabled { get; init; }

    /// <summary>Statements that run once at the end.</summary>
    public Cell? Statistics { get; init; }

    /// <summary>The same net with a loop of one token on some transitions, so that each has one firing at a time.</summary>
    public PetriNet WithLoopsOn(Func<NetTransition, bool> needsOne)
    {
        var names = new UniqueNames(Places.Select(place => place.Name));
        List<NetPlace> places = [.. Places];
        NetTransition Looped(NetTransition transition)
        {
            places.Add(new NetPlace(names.Take(transition.Name + "_idle"), new Cell("1", transition.At), NetPlace.Unreported));
            NetArc loop = new(places[^1].Name, 1);
            return transition with { Inputs = [.. transition.Inputs, loop], Outputs = [loop, .. transition.Outputs] };
        }

        return this with { Transitions = [.. Transitions.Select(transition => needsOne(transition) ? Looped(transition) : transition)], Places = places };
    }
}

/// <param name="Name">Any text. No two places have the same.</param>
/// <param name="Role">As in a table of variables.</param>
internal sealed record NetPlace(string Name, Cell Tokens, string Role = NetPlace.Averaged)
{
    public const string Averaged = "time average";
    public const string Unreported = "none";
}

internal readonly record struct NetArc(string Place, long Weight)
{
    /// <summary>Counts up to this are exact as doubles.</summary>
    public const long Heaviest = 1_000_000_000_000_000;

    /// <summary>One arc for each place, in the order of their first mention.</summary>
    public static NetArc[] Merge(IEnumerable<NetArc> arcs, Func<long, long, long> combine) =>
        [.. arcs.GroupBy(arc => arc.Place, (place, same) => new NetArc(place, same.Select(arc => arc.Weight).Aggregate(combine)))];

    public static NetArc[] Sum(IEnumerable<NetArc> arcs) => Merge(arcs, (first, second) => Math.Min(first + second, long.MaxValue / 2));
}

/// <summary>A cell that is null says nothing: no time, priority 0, no choice.</summary>
internal sealed record NetTransition(string Name, SourcePlace At)
{
    public IReadOnlyList<NetArc> Inputs { get; init; } = [];

    public IReadOnlyList<NetArc> Outputs { get; init; } = [];

    /// <summary>Each place must hold fewer tokens than the weight.</summary>
    public IReadOnlyList<NetArc> Inhibitors { get; init; } = [];

    /// <summary>Each place must hold at least the weight, and keeps it.</summary>
    public IReadOnlyList<NetArc> Tests { get; init; } = [];

    public Cell? Time { get; init; }

    public Cell? Priority { get; init; }

    public Cell? Weight { get; init; }

    /// <summary>The transitions that its end lists, if the net follows a candidate list.</summary>
    public Cell? Influenced { get; init; }

    public IEnumerable<NetArc> Arcs => Inputs.Concat(Tests).Concat(Inhibitors).Concat(Outputs);
}
