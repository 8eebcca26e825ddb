using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Planning;

/// <summary>Chooses, from the shape of the graph, how each event is stored and reached.</summary>
internal static class Planner
{
    public const int FewEvents = 12;

    // Each slot costs a comparison on every turn of the main loop.
    private const int MaxSlots = 4;
    private const int MaxSourceSlots = 2;

    // The runtime's EventOrder.MaxComputedPriority.
    private const int MaxPlainPriority = 30_000;

    public static Plan Plan(ModelGraph graph)
    {
        ILookup<string, bool> cancels = EdgesOf(graph)
            .Select(edge => new CodedEdge(edge.Action, edge.Destination, edge.Arguments is not null))
            .Concat(graph.CodedEdges)
            .Concat(graph.Events.Where(routine => routine.IsInheritable).SelectMany(routine => new CodedEdge[] { new(EdgeAction.Cancel, routine.Name, false), new(EdgeAction.Cancel, routine.Name, routine.Signature.Parameters.Count > 0) }))
            .Where(edge => edge.Action != EdgeAction.Schedule)
            .ToLookup(edge => edge.Destination, edge => edge.HasArguments);
        Routine[] waiting = [.. graph.Events, .. graph.Activities.Select(activity => new Routine(activity.Instance, "", default, RoutineEffects.None, activity.Begin.Place, 0))];
        Dictionary<string, Reason> reasons = ChooseStorage(graph, waiting, cancels);
        EventPlan[] events = [.. waiting.Select((routine, kind) => new EventPlan(
            routine,
            kind,
            reasons[routine.Name],
            IndexByTime: cancels[routine.Name].Contains(false),
            IndexByArguments: cancels[routine.Name].Contains(true) && routine.Signature.Compared.All(parameter => parameter.HasStableHash))
        {
            Activity = kind < graph.Events.Count ? null : graph.Activities[kind - graph.Events.Count],
        })];

        // A scan or a message may have to come between an event and its zero-delay successor.
        var plan = new Plan(graph, events, DirectCalls.Choose(graph, destination => graph is { Activities.Count: 0, Composition: null } && !cancels.Contains(destination)), RankLargePriorities(graph));
        plan.Sprint = SprintPlan.Of(plan);
        return plan;
    }

    private static IEnumerable<Edge> EdgesOf(ModelGraph graph) => graph.Routines.Concat(graph.Composition?.Overrides ?? default).SelectMany(routine => routine.Edges);

    // With few timed events each gets a slot. With more, only the sources do: they are pending once, and run often.
    private static Dictionary<string, Reason> ChooseStorage(ModelGraph graph, Routine[] waiting, ILookup<string, bool> cancels)
    {
        HashSet<string> timed =
        [
            .. graph.Events.Concat(graph.Activities.Select(activity => activity.Begin)).SelectMany(routine => routine.Edges).Where(edge => edge.Action == EdgeAction.Schedule && !edge.IsImmediate).Select(edge => edge.Destination),
            .. graph.CodedEdges.Where(edge => edge.Action == EdgeAction.Schedule).Select(edge => edge.Destination),
        ];
        HashSet<string> arrays = [.. graph.Variables.Where(variable => variable.Container == Container.Array).Select(variable => variable.Name)];
        HashSet<string> families =
        [
            .. graph.Events.Concat(graph.Activities.Select(activity => activity.Begin)).Where(routine => IsFamily(routine, arrays)).Select(routine => routine.Name),
            .. graph.Activities.Where(activity => activity.Over is not null).Select(activity => activity.Name),
        ];
        Dictionary<string, Reason> reasons = waiting.ToDictionary(routine => routine.Name, routine =>
            cancels.Contains(routine.Name) ? Reason.Cancellable
            : graph.Composition is not null ? Reason.InPart
            : !timed.Contains(routine.Name) ? Reason.Untimed : families.Contains(routine.Name) ? Reason.Family : Reason.OneOfMany);
        Routine[] candidates = [.. waiting.Where(routine => reasons[routine.Name] == Reason.OneOfMany)];
        bool areFew = candidates.Length <= MaxSlots;
        foreach (Routine routine in areFew ? candidates : waiting.Length > FewEvents ? [] : candidates.Where(IsSource).Take(MaxSourceSlots))
        {
            reasons[routine.Name] = areFew ? Reason.OneOfFew : Reason.Source;
        }

        return reasons;
    }

    // An event that takes a number and changes an array serves many stations, and is pending once for each.
    private static bool IsFamily(Routine routine, HashSet<string> arrays) =>
        routine.Signature.Parameters.Any(parameter => parameter.Type == "int") && routine.Effects.Writes.Any(arrays.Contains);

    private static bool IsSource(Routine routine) =>
        routine.Signature.Parameters.Count == 0 && routine.Edges.Any(edge => edge.Destination == routine.Name && !edge.IsImmediate);

    private static Dictionary<int, int> RankLargePriorities(ModelGraph graph)
    {
        var ranks = new Dictionary<int, int>();
        foreach (IGrouping<int, int> side in EdgesOf(graph).Select(edge => edge.Priority).Concat(graph.Composition?.States?.States.Select(state => state.Timer?.Priority ?? 0) ?? []).Distinct()
            .Where(priority => Math.Abs((long)priority) > MaxPlainPriority).GroupBy(Math.Sign))
        {
            int rank = MaxPlainPriority;
            foreach (int priority in side.OrderBy(priority => Math.Abs((long)priority)))
            {
                ranks[priority] = side.Key * ++rank;
            }
        }

        return ranks;
    }
}
