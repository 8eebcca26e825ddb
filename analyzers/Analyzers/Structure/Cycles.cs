namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Finds one short cycle in each part of a directed graph that has any.</summary>
internal static class Cycles
{
    public static IEnumerable<List<TEdge>> Of<TEdge>(ILookup<string, TEdge> edges, Func<TEdge, string> from, Func<TEdge, string> to) =>
        Components.Of(edges.Select(group => group.Key), name => edges[name].Select(to)).Select(component => In([.. component], component[0], edges, from, to)).Where(cycle => cycle.Count > 0);

    // The shortest way from an event back to itself, or none.
    private static List<TEdge> In<TEdge>(HashSet<string> component, string first, ILookup<string, TEdge> edges, Func<TEdge, string> from, Func<TEdge, string> to)
    {
        var arrivals = new Dictionary<string, TEdge>();
        var pending = new Queue<string>([first]);
        while (pending.Count > 0)
        {
            foreach (TEdge edge in edges[pending.Dequeue()].Where(edge => component.Remove(to(edge))))
            {
                arrivals[to(edge)] = edge;
                pending.Enqueue(to(edge));
            }
        }

        List<TEdge> cycle = arrivals.TryGetValue(first, out TEdge? closing) ? [closing] : [];
        while (cycle.Count > 0 && from(cycle[^1]) != first)
        {
            cycle.Add(arrivals[from(cycle[^1])]);
        }

        cycle.Reverse();
        return cycle;
    }
}
