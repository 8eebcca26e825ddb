using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Planning;

/// <summary>
/// Chooses the zero-delay edges that become calls. They form no cycle and no long chain, so the
/// stack stays shallow and an endless zero-time loop still passes the event list's guard.
/// </summary>
internal static class DirectCalls
{
    private const int MaxChain = 3;

    public static HashSet<(string From, string To)> Choose(ModelGraph graph, Func<string, bool> canCall)
    {
        var chosen = new HashSet<(string From, string To)>();
        Dictionary<string, List<string>> callees = graph.Events.ToDictionary(routine => routine.Name, _ => new List<string>());
        Dictionary<string, int> longestInto = graph.Events.ToDictionary(routine => routine.Name, _ => 0);
        Dictionary<string, List<string>> callers = graph.Events.ToDictionary(routine => routine.Name, _ => new List<string>());
        Dictionary<string, int> longestFrom = graph.Events.ToDictionary(routine => routine.Name, _ => 0);
        foreach (Routine origin in graph.Events.Where(origin => origin.Edges.Count <= Emit.Emission.ItemsPerMethod))
        {
            foreach (string destination in origin.Edges.Where(edge => edge.IsImmediate).Select(edge => edge.Destination).Distinct().Where(canCall))
            {
                if (longestInto[origin.Name] + 1 + longestFrom[destination] <= MaxChain && !Reaches(callees, destination, origin.Name))
                {
                    chosen.Add((origin.Name, destination));
                    callees[origin.Name].Add(destination);
                    callers[destination].Add(origin.Name);
                    Lengthen(longestInto, callees, destination, longestInto[origin.Name] + 1);
                    Lengthen(longestFrom, callers, origin.Name, longestFrom[destination] + 1);
                }
            }
        }

        return chosen;
    }

    private static bool Reaches(Dictionary<string, List<string>> callees, string from, string to) =>
        from == to || callees[from].Exists(next => Reaches(callees, next, to));

    private static void Lengthen(Dictionary<string, int> longest, Dictionary<string, List<string>> links, string name, int length)
    {
        if (length > longest[name])
        {
            longest[name] = length;
            links[name].ForEach(next => Lengthen(longest, links, next, length + 1));
        }
    }
}
