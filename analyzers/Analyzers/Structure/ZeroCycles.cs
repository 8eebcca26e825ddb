using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Events that schedule each other at once and without a condition, where nothing can step in.</summary>
internal static class ZeroCycles
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        if (code.Graph.CanStop || !code.IsWhole)
        {
            yield break;
        }

        HashSet<string> cancelled = [.. code.Declared.Edges.Where(edge => edge.Action != EdgeAction.Schedule).Select(edge => edge.Destination.Method.Name),
            .. code.Graph.CodedEdges.Where(edge => edge.Action != EdgeAction.Schedule).Select(edge => edge.Destination)];
        ILookup<string, DeclaredEdge> instant = code.Declared.Edges
            .Where(edge => edge is { Action: EdgeAction.Schedule, IsDuration: false } && code.Flow.CanRun(edge.Origin) && !cancelled.Contains(To(edge)))
            .Where(edge => (edge.Delay is null || code.OperationOf(edge.Delay)?.Number() == 0) && (edge.Condition is null || code.OperationOf(edge.Condition)?.ConstantValue.Value is true))
            .ToLookup(From);
        foreach (List<string> component in Components.Of(instant.Select(edges => edges.Key), name => instant[name].Select(To)))
        {
            if (CycleIn([.. component], component[0], instant) is [.., var closing] cycle)
            {
                string path = string.Join(", ", cycle.Select(From).Append(To(closing)).Select(code.Graph.LabelOf));
                yield return new Finding(CheckRules.ZeroCycle, code.PlaceOf(closing.Syntax),
                    $"These events follow each other for ever, and the clock never moves: {path}. Give one of the edges a delay or a condition.");
            }
        }
    }

    private static string From(DeclaredEdge edge) => edge.Origin.Method.Name;

    private static string To(DeclaredEdge edge) => edge.Destination.Method.Name;

    // The shortest way from an event back to itself, or none.
    private static List<DeclaredEdge> CycleIn(HashSet<string> component, string first, ILookup<string, DeclaredEdge> edges)
    {
        var arrivals = new Dictionary<string, DeclaredEdge>();
        var pending = new Queue<string>([first]);
        while (pending.Count > 0)
        {
            foreach (DeclaredEdge edge in edges[pending.Dequeue()].Where(edge => component.Remove(To(edge))))
            {
                arrivals[To(edge)] = edge;
                pending.Enqueue(To(edge));
            }
        }

        List<DeclaredEdge> cycle = arrivals.TryGetValue(first, out DeclaredEdge? closing) ? [closing] : [];
        while (cycle.Count > 0 && From(cycle[^1]) != first)
        {
            cycle.Add(arrivals[From(cycle[^1])]);
        }

        cycle.Reverse();
        return cycle;
    }
}
