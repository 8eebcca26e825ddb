using Compiled.Simulation.Analyzers.Structure;

namespace Compiled.Simulation.Analyzers.CycleTime;

/// <summary>
/// Finds the circuit with the most time per token, by Howard's policy iteration. A policy picks one arc into each
/// transition. Going back along those ends in a circuit, which gives the transition a ratio and a potential.
/// </summary>
internal sealed class CriticalCircuit
{
    // Gains below this share of the values compared are rounding errors, and following them need never end.
    private const double Tolerance = 1e-12;

    private readonly IReadOnlyList<Arc> arcs;
    private readonly Arc[] policy;
    private readonly double[] ratios;
    private readonly double[] potentials;

    private CriticalCircuit(MarkedGraph graph)
    {
        arcs = graph.Arcs;
        policy = [.. arcs.GroupBy(arc => arc.To).OrderBy(into => into.Key).Select(into => into.OrderByDescending(arc => arc.Time).First())];
        ratios = new double[policy.Length];
        potentials = new double[policy.Length];
    }

    /// <summary>A circuit without a token if there is one, and otherwise the slowest.</summary>
    public static Circuit Of(MarkedGraph graph)
    {
        if (WithoutTokens(graph) is { } deadlock)
        {
            return deadlock;
        }

        var search = new CriticalCircuit(graph);
        do
        {
            search.Evaluate();
        }
        while (search.ImproveRatios() || search.ImprovePotentials());

        return Behind(Array.IndexOf(search.ratios, search.ratios.Max()), transition => search.policy[transition]);
    }

    private static Circuit? WithoutTokens(MarkedGraph graph)
    {
        ILookup<int, Arc> empty = graph.Arcs.Where(arc => arc.Tokens == 0).ToLookup(arc => arc.To);
        HashSet<int> stuck = [.. Components.Of(empty.Select(into => into.Key), transition => empty[transition].Select(arc => arc.From))
            .Find(component => component.Count > 1 || empty[component[0]].Any(arc => arc.From == arc.To)) ?? []];
        return stuck.Count == 0 ? null : Behind(stuck.Min(), transition => empty[transition].First(arc => stuck.Contains(arc.From)));
    }

    // The circuit in which going back from a transition ends. It is given from its first queue with a token.
    private static Circuit Behind(int transition, Func<int, Arc> into)
    {
        List<Arc> walk = [];
        for (HashSet<int> seen = []; seen.Add(transition); transition = walk[^1].From)
        {
            walk.Add(into(transition));
        }

        List<Arc> circuit = [.. walk.SkipWhile(arc => arc.To != transition).Reverse()];
        int first = circuit.IndexOf(circuit.OrderBy(arc => arc.Tokens == 0).ThenBy(arc => arc.To).First()) + 1;
        return new Circuit([.. circuit.Skip(first), .. circuit.Take(first)]);
    }

    private static bool Exceeds(double value, double other, double scale) => value > other + (Tolerance * scale);

    private double PotentialThrough(Arc arc) => potentials[arc.From] + arc.Time - (ratios[arc.From] * arc.Tokens);

    private void Evaluate()
    {
        bool[] isDone = new bool[policy.Length];
        bool[] isSeen = new bool[policy.Length];
        for (int start = 0; start < policy.Length; start++)
        {
            var path = new Stack<int>();
            int transition = start;
            for (; !isSeen[transition]; transition = policy[transition].From)
            {
                isSeen[transition] = true;
                path.Push(transition);
            }

            // One transition of a new circuit keeps its potential, so that no potential falls from one policy to the next.
            if (!isDone[transition])
            {
                (ratios[transition], isDone[transition]) = (Behind(transition, next => policy[next]).CycleTime, true);
            }

            foreach (int next in path.Where(next => !isDone[next]))
            {
                (ratios[next], potentials[next], isDone[next]) = (ratios[policy[next].From], PotentialThrough(policy[next]), true);
            }
        }
    }

    private bool ImproveRatios()
    {
        bool improved = false;
        foreach (Arc arc in arcs.Where(arc => Exceeds(ratios[arc.From], ratios[policy[arc.To].From], ratios[arc.From])))
        {
            (policy[arc.To], improved) = (arc, true);
        }

        return improved;
    }

    private bool ImprovePotentials()
    {
        bool improved = false;
        double scale = potentials.Max(Math.Abs) + arcs.Max(arc => arc.Time);
        foreach (Arc arc in arcs.Where(arc => !Exceeds(ratios[arc.To], ratios[arc.From], ratios[arc.To]) && Exceeds(PotentialThrough(arc), PotentialThrough(policy[arc.To]), scale)))
        {
            (policy[arc.To], improved) = (arc, true);
        }

        return improved;
    }
}
