using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Diagrams;

/// <summary>The queues of an activity cycle diagram, which are the variables that conditions read and the run changes, with their arcs.</summary>
internal static class CycleDiagram
{
    /// <param name="nodesOf">The nodes that stand for a routine.</param>
    public static (List<DiagramNode> Queues, List<DiagramArrow> Arcs) Of(ModelGraph graph, Func<Routine, IEnumerable<string>> nodesOf)
    {
        Routine[] running = [.. graph.Events, .. graph.Activities.Select(activity => activity.Begin)];
        HashSet<string> changed = [.. running.SelectMany(routine => routine.Effects.Writes)];
        Dictionary<string, DiagramNode> queues = graph.Activities.SelectMany(activity => activity.Watches.Select(watch => watch.Variable).Where(changed.Contains))
            .Concat(graph.Events.Where(routine => graph.Activities.Any(activity => activity.End == routine.Name)).SelectMany(routine => routine.Effects.Raises.Except(routine.Effects.Lowers)))
            .Distinct().Select((name, i) => (name, Node: new DiagramNode(FormattableString.Invariant($"q{i}"), NodeKind.Queue, graph.LabelOf(name)))).ToDictionary(pair => pair.name, pair => pair.Node);

        List<DiagramArrow> arcs = [];
        foreach ((Routine routine, string node) in running.SelectMany(nodesOf, (routine, node) => (routine, node)))
        {
            arcs.AddRange(routine.Effects.Lowers.Where(queues.ContainsKey).Select(name => new DiagramArrow(queues[name].Id, node, false, [])));
            arcs.AddRange(routine.Effects.Raises.Where(queues.ContainsKey).Select(name => new DiagramArrow(node, queues[name].Id, false, [])));
        }

        foreach (Activity activity in graph.Activities)
        {
            arcs.AddRange(activity.Watches.Select(watch => watch.Variable).Distinct().Where(queues.ContainsKey).Except(activity.Begin.Effects.Writes)
                .Select(name => new DiagramArrow(queues[name].Id, nodesOf(activity.Begin).First(), true, ["tests"])));
        }

        return ([.. queues.Values], [.. arcs.GroupBy(arc => (arc.From, arc.To, arc.Cancels), (_, same) => same.First())]);
    }
}
