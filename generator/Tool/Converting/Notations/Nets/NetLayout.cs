using Compiled.Simulation.Compiler.Readers.Nets;

namespace Compiled.Simulation.Tool.Converting.Notations.Nets;

/// <summary>Puts a net's nodes in columns, by their distance from the first marked place that leads to them.</summary>
internal static class NetLayout
{
    private const int Margin = 60;
    private const int Spacing = 110;

    /// <summary>A position for each place, and then for each transition.</summary>
    public static (int X, int Y)[] Of(PetriNet net)
    {
        Dictionary<string, int> places = net.Places.Select((place, i) => (place.Name, i)).ToDictionary();
        ILookup<int, int> successors = net.Transitions.SelectMany((transition, i) => transition.Inputs.Concat(transition.Tests).Select(arc => (From: places[arc.Place], To: places.Count + i))
            .Concat(transition.Outputs.Select(arc => (From: places.Count + i, To: places[arc.Place])))).ToLookup(arc => arc.From, arc => arc.To);
        var positions = new (int X, int Y)[places.Count + net.Transitions.Count];
        Dictionary<int, int> heights = [];
        var pending = new Queue<(int Node, int Column)>();
        foreach (int root in Enumerable.Range(0, positions.Length).OrderBy(node => node >= places.Count || net.Places[node].Tokens.Text == "0"))
        {
            for (pending.Enqueue((root, 0)); pending.TryDequeue(out (int Node, int Column) next);)
            {
                if (positions[next.Node] == default)
                {
                    heights[next.Column] = heights.GetValueOrDefault(next.Column) + 1;
                    positions[next.Node] = (Margin + (Spacing * next.Column), Margin + (Spacing * (heights[next.Column] - 1)));
                    successors[next.Node].ToList().ForEach(successor => pending.Enqueue((successor, next.Column + 1)));
                }
            }
        }

        return positions;
    }
}
