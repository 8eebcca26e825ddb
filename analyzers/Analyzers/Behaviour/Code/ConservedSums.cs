namespace Compiled.Simulation.Analyzers.Behaviour.Code;

/// <summary>A sum of variables, each times a number, plus a constant. A queue stands for its length.</summary>
internal sealed class Linear(IEnumerable<KeyValuePair<int, double>> terms, double constant)
{
    public SortedDictionary<int, double> Terms { get; } = new(terms.Where(term => Math.Abs(term.Value) > 1e-9).ToDictionary(term => term.Key, term => term.Value));

    public double Constant { get; } = constant;

    public double this[int variable] => Terms.TryGetValue(variable, out double factor) ? factor : 0;

    public static Linear Of(int variable, double factor = 1) => new([new(variable, factor)], 0);

    /// <summary>Null unless the expression is linear in whole variables.</summary>
    public static Linear? Of(Node node, Func<int, Linear?> variable) => node switch
    {
        { Op: Op.Constant } => new Linear([], node.Number),
        { Op: Op.Global } or { Op: Op.Length, Index: 0, Parts: [{ Op: Op.Global }] } => variable(node.Root),
        { Op: Op.Add or Op.Subtract } when Of(node.Parts[1], variable) is { } right => Of(node.Parts[0], variable)?.Plus(right, node.Op == Op.Add ? 1 : -1),
        { Op: Op.Multiply, Parts: [{ Op: Op.Constant } factor, var other] } when Of(other, variable) is { } scaled => new Linear([], 0).Plus(scaled, factor.Number),
        _ => null,
    };

    public Linear Plus(Linear other, double factor) =>
        new(Terms.Keys.Union(other.Terms.Keys).Select(variable => new KeyValuePair<int, double>(variable, this[variable] + (factor * other[variable]))), Constant + (factor * other.Constant));
}

/// <summary>Finds the sums that no event changes, such as idle plus busy servers.</summary>
internal static class ConservedSums
{
    private const int MostTerms = 8;

    public static List<Linear> Of(ModelCode code, Usage usage)
    {
        if (!usage.IsFullyVisible)
        {
            return [];
        }

        var steps = new List<Linear>();
        var excluded = new HashSet<int>();
        foreach (RoutineCode routine in code.Events)
        {
            Linear change = ChangeOf(routine.Procedure.Body, steps, excluded, depth: 0);
            steps.Add(change);
        }

        // Start with each variable as a sum of its own, and combine sums so that each step in turn leaves them alone.
        var containing = steps.SelectMany(step => step.Terms.Keys).Distinct().Where(variable => !excluded.Contains(variable) && usage.Matters(variable))
            .ToDictionary(variable => variable, variable => new List<Linear> { Linear.Of(variable) });
        foreach (Linear step in steps.OrderBy(step => step.Terms.Keys.Count(containing.ContainsKey)))
        {
            double Effect(Linear sum) => step.Terms.Sum(term => term.Value * sum[term.Key]);
            Linear[] changed = [.. step.Terms.Keys.Where(containing.ContainsKey).SelectMany(variable => containing[variable]).Distinct().Where(sum => Math.Abs(Effect(sum)) > 1e-9).OrderBy(sum => sum.Terms.Count)];
            Array.ForEach(changed, sum => sum.Terms.Keys.ToList().ForEach(variable => containing[variable].Remove(sum)));
            foreach (Linear combined in changed.Skip(1).Select(sum => sum.Plus(changed[0], -Effect(sum) / Effect(changed[0]))).Where(sum => sum.Terms.Count <= MostTerms))
            {
                combined.Terms.Keys.ToList().ForEach(variable => containing[variable].Add(combined));
            }
        }

        return [.. containing.OrderBy(pair => pair.Key).SelectMany(pair => pair.Value).Distinct()];
    }

    // Code that may or may not run must leave a sum alone by itself, so it is a step of its own.
    private static Linear ChangeOf(Node node, List<Linear> steps, HashSet<int> excluded, int depth)
    {
        Linear total = new([], 0);
        if (Usage.ChangeIn(node) is var (variable, change) && variable >= 0)
        {
            double? amount = node.Op switch { Op.Enqueue => 1, Op.Dequeue => -1, Op.Step when node.Parts[1].Op == Op.Constant => node.Number * node.Parts[1].Number, _ => null };
            total = Linear.Of(variable, amount ?? 0);
            excluded.UnionWith(amount % 1 != 0 || node.Parts[0].Op != Op.Global || change == Change.Sets ? [variable] : []);
        }

        if (node.Callee is not null && depth > 0)
        {
            excluded.UnionWith(node.Descendants().Select(part => Usage.ChangeIn(part)?.Variable ?? -1));
        }

        bool isCertain = true;
        foreach ((Node part, int i) in node.Parts.Concat(node.Callee is { } callee && depth == 0 ? [callee.Body] : []).Select((part, i) => (part, i)))
        {
            bool isArm = node.Op is Op.Loop or Op.Each || (i > 0 && node.Op == Op.Choose);
            Linear ofPart = ChangeOf(part, steps, excluded, depth + (i == node.Parts.Length ? 1 : 0));
            if (isArm || !isCertain)
            {
                steps.AddRange(ofPart.Terms.Count > 0 ? [ofPart] : []);
            }
            else if (ofPart.Terms.Count > 0)
            {
                total = total.Plus(ofPart, 1);
            }

            isCertain &= node.Op != Op.Block || depth == 0 || !part.Descendants().Exists(inner => inner.Op is Op.Return or Op.Break or Op.Continue);
        }

        return total;
    }
}
