using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports a state that leads back to itself without time passing, and with no draw that could end the loop.</summary>
internal sealed class LoopJudge(Verdicts verdicts) : IJudge
{
    private readonly List<State> steps = [];

    /// <summary>After <see cref="Conclude"/>: whether there is no such cycle, not even one that draws may leave.</summary>
    public bool FoundNoCycle { get; private set; }

    public void See(State state, bool isNew) => steps.AddRange(state is { IsSameInstant: true, IsEnd: false } ? [state] : []);

    public void Conclude()
    {
        FoundNoCycle = OnOrBeforeCycles(steps).Count == 0;
        if (OnOrBeforeCycles(steps.FindAll(step => !step.Outcome.HadChoice)) is [var entry, ..] endless)
        {
            Dictionary<ulong, State> next = endless.GroupBy(step => step.Parent!.Key).ToDictionary(same => same.Key, same => same.First());
            List<State> walk = [];
            var seen = new HashSet<ulong>();
            for (State step = entry; seen.Add(step.Parent!.Key); step = next[step.Key])
            {
                walk.Add(step);
            }

            List<State> cycle = [.. walk.SkipWhile(step => step.Parent!.Key != walk[^1].Key)];

            // A cycle without any condition is plain from the graph, and is reported from there.
            if (cycle.SelectMany(step => step.Outcome.Scheduled).Where(next => cycle.Exists(step => step.Routine.Number == next.Event))
                .FirstOrDefault(next => next.Source.Edge is not { Condition: null, Edge.IsImmediate: true }) is { Source.Edge: var edge })
            {
                verdicts.Object(CheckRules.ZeroTimeLoop, this, cycle[0].Parent!, sequence => new Finding(CheckRules.ZeroTimeLoop, edge is null ? cycle[0].Routine.Place : Verdicts.PlaceOf(edge),
                    $"The clock can stop for ever: {sequence}. From then on {string.Join(", ", cycle.Take(20).Select(Verdicts.NameOf))} repeats in no time."));
            }
        }
    }

    // Drops each step into a state that no step leaves, until there is none.
    private static List<State> OnOrBeforeCycles(List<State> all)
    {
        Dictionary<ulong, int> leaving = all.GroupBy(step => step.Parent!.Key).ToDictionary(same => same.Key, same => same.Count());
        ILookup<ulong, State> into = all.ToLookup(step => step.Key);
        List<ulong> ends = [.. into.Select(same => same.Key).Where(key => !leaving.ContainsKey(key))];
        for (int i = 0; i < ends.Count; i++)
        {
            ends.AddRange(into[ends[i]].Where(step => --leaving[step.Parent!.Key] == 0).Select(step => step.Parent!.Key));
        }

        return all.FindAll(step => leaving.TryGetValue(step.Key, out int count) && count > 0);
    }
}
