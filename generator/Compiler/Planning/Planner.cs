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
        ILookup<string, bool> cancels = graph.Routines.SelectMany(routine => routine.Edges)
            .Select(edge => new CodedEdge(edge.Action, edge.Destination, edge.Arguments is not null))
            .Concat(graph.CodedEdges)
            .Where(edge => edge.Action != EdgeAction.Schedule)
            .ToLookup(edge => edge.Destination, edge => edge.HasArguments);
        HashSet<string> slots = ChooseSlots(graph, cancels);
        EventPlan[] events = [.. graph.Events.Select((routine, kind) => new EventPlan(
            routine,
            kind,
            cancels.Contains(routine.Name) ? Storage.Cancellable : slots.Contains(routine.Name) ? Storage.Slot : Storage.List,
            IndexByTime: cancels[routine.Name].Contains(false),
            IndexByArguments: cancels[routine.Name].Contains(true) && routine.Signature.Parameters.All(parameter => parameter.HasStableHash)))];
        var plan = new Plan(graph, events, DirectCalls.Choose(graph, destination => !cancels.Contains(destination)), RankLargePriorities(graph));
        plan.Sprint = SprintPlan.Of(plan);
        return plan;
    }

    // With few timed events each gets a slot. With more, only the sources do: they are pending once, and run often.
    private static HashSet<string> ChooseSlots(ModelGraph graph, ILookup<string, bool> cancels)
    {
        HashSet<string> timed =
        [
            .. graph.Events.SelectMany(routine => routine.Edges).Where(edge => edge.Action == EdgeAction.Schedule && !edge.IsImmediate).Select(edge => edge.Destination),
            .. graph.CodedEdges.Where(edge => edge.Action == EdgeAction.Schedule).Select(edge => edge.Destination),
        ];
        timed.RemoveWhere(cancels.Contains);
        return timed.Count <= MaxSlots ? timed
            : graph.Events.Count > FewEvents ? []
            : [.. graph.Events.Where(routine => timed.Contains(routine.Name) && IsSource(routine)).Take(MaxSourceSlots).Select(routine => routine.Name)];
    }

    private static bool IsSource(Routine routine) =>
        routine.Signature.Parameters.Count == 0 && routine.Edges.Any(edge => edge.Destination == routine.Name && !edge.IsImmediate);

    private static Dictionary<int, int> RankLargePriorities(ModelGraph graph)
    {
        var ranks = new Dictionary<int, int>();
        foreach (IGrouping<int, int> side in graph.Routines.SelectMany(routine => routine.Edges).Select(edge => edge.Priority).Distinct()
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
