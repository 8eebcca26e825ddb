using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Finds a directed graph's strongly connected components, without recursion.</summary>
internal static class Components
{
    /// <summary>The components of all that the nodes lead to. Each comes before those that it leads to.</summary>
    public static List<List<T>> Of<T>(IEnumerable<T> nodes, Func<T, IEnumerable<T>> next)
        where T : notnull
    {
        var links = new List<(T From, T To)>();
        var finished = new List<T>();
        var seen = new HashSet<T>();
        var path = new Stack<(T Node, Queue<T> Left)>();
        foreach (T root in nodes.Where(seen.Add))
        {
            path.Push((root, new(next(root))));
            while (path.Count > 0)
            {
                (T node, Queue<T> left) = path.Peek();
                if (left.Count == 0)
                {
                    finished.Add(path.Pop().Node);
                    continue;
                }

                T to = left.Dequeue();
                links.Add((node, to));
                if (seen.Add(to))
                {
                    path.Push((to, new(next(to))));
                }
            }
        }

        ILookup<T, T> before = links.ToLookup(link => link.To, link => link.From);
        var components = new List<List<T>>();
        foreach (T root in Enumerable.Reverse(finished).Where(seen.Remove))
        {
            List<T> component = [root];
            for (int i = 0; i < component.Count; i++)
            {
                component.AddRange(before[component[i]].Where(seen.Remove));
            }

            components.Add(component);
        }

        return components;
    }
}
