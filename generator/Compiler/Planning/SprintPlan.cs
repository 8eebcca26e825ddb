using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Planning;

/// <summary>The events that can run in a sprint: those in slots, those that they call directly, and the beginnings that follow.</summary>
/// <param name="NeedsPerTurn">The most that one slot event and its direct calls can use. Draws come first, since they set the sprint's length.</param>
/// <param name="SharedAverages">Those that any turn may change. They are observed while the processor is still unsure which event is next.</param>
internal sealed record SprintPlan(IReadOnlyList<Routine> Routines, IReadOnlyList<(Need Need, int Count)> NeedsPerTurn, IReadOnlyList<Statistic> SharedAverages)
{
    /// <summary>For each slot of a model with activities, the scan that follows its event.</summary>
    public IReadOnlyDictionary<string, List<ScanPlace>?> Passes { get; private init; } = null!;

    /// <summary>Null unless every such event is simple.</summary>
    public static SprintPlan? Of(Plan plan)
    {
        IEnumerable<Routine> Turn(Routine routine) =>
            routine.Edges.Where(edge => plan.CallsDirectly(routine, edge)).SelectMany(edge => Turn(plan[edge.Destination].Routine)).Prepend(routine);

        IEnumerable<Routine> EventsOf(EventPlan slot) => slot.Activity is null ? Turn(slot.Routine) : slot.Activity.End is { } end ? [plan[end].Routine] : [];

        Dictionary<string, List<ScanPlace>?> passes = plan.Slots.ToDictionary(slot => slot.Name, slot => plan.Scan is null ? [] : plan.Scan.SinglePassAfter(EventsOf(slot).Append(slot.Routine)));
        Routine[][] turns = [.. plan.Slots.Select(slot => EventsOf(slot).Concat(passes[slot.Name]?.Select(place => place.First.Begin) ?? []).ToArray())];
        return turns.Length == 0 || passes.ContainsValue(null) || turns.Any(turn => turn.Any(routine => routine.Sprint is null)) ? null : new SprintPlan(
            [.. turns.SelectMany(turn => turn).GroupBy(routine => routine.Name, (_, same) => same.First())],
            [
                .. turns.SelectMany(turn => turn.SelectMany(routine => routine.Sprint!.Needs).GroupBy(need => need))
                    .GroupBy(uses => uses.Key, (need, perTurn) => (need, perTurn.Max(uses => uses.Count())))
                    .OrderBy(use => use.need.Kind),
            ],
            [
                .. plan.Graph.Statistics.Where(average => average is { Dependencies.Unknown: false, IsComputed: false, Variable.Container: Container.None }
                    && turns.All(turn => turn.Any(routine => routine.Effects.Writes.Contains(average.Name)))),
            ])
        {
            Passes = passes,
        };
    }
}
