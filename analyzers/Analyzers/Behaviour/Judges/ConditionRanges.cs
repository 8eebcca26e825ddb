using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Finds the edge conditions that have only one answer, whatever the parameters: by the bounds of their variables, or by a sum that never changes.</summary>
/// <param name="neverNegative">The variables for which that has been proved with the default parameters.</param>
internal sealed class ConditionRanges(ModelCode code, Usage usage, List<Linear> sums, ISet<int> neverNegative, Budget budget)
{
    private const int MostThresholds = 8;

    private readonly Dictionary<EdgeCode, (bool CanHold, bool CanFail)> answers = [];
    private readonly HashSet<ActivityCode> tried = [];
    private readonly HashSet<ActivityCode> ready = [];
    private readonly HashSet<int> inputs = [.. Enumerable.Range(0, code.Globals.Count).Where(variable => code.Globals[variable].IsInput && !usage.Changing.Contains(variable))];

    /// <summary>After <see cref="Find"/>: the activities whose conditions are never true, each with the reason if there is a plain one.</summary>
    public Dictionary<ActivityCode, string> NeverReady { get; } = [];

    public IEnumerable<Finding> Find()
    {
        // The arrays of a model cannot be followed without the parameters that size them.
        HashSet<int> sizes = [.. code.Start.Procedure.Body.Descendants().Where(node => node.Op is Op.Loop or Op.NewArray)
            .SelectMany(node => node.Op == Op.Loop ? code.Start.Procedure.Body.Descendants().Where(set => set.Op == Op.Assign && set.Parts[0].Op == Op.Local).Append(node.Parts[0]) : [node]).SelectMany(Usage.ReadsOf).Where(inputs.Contains),
            .. code.Activities.SelectMany(activity => activity.Ranges).SelectMany(range => Usage.ReadsOf(range.First).Concat(Usage.ReadsOf(range.Limit))).Where(inputs.Contains)];
        if (Bounds([.. inputs.Except(sizes)]) is not var (bounds, layout))
        {
            yield break;
        }

        foreach (ActivityCode activity in code.Activities.Where(activity => tried.Contains(activity) && !ready.Contains(activity) && !activity.Reads.Overlaps(sizes)))
        {
            NeverReady[activity] = Because([.. activity.Condition.Descendants().Where(part => part.Op != Op.Global || bounds[layout.PlaceOf(part.Index)].IsExact)], bounds, layout) is [':', .. var facts] ? ", because" + facts : "";
        }

        List<Linear> zeros = [.. sums.Select(sum => StartValueOf(sum, layout) is { } start ? sum.Plus(start, -1) : null).OfType<Linear>()];
        foreach (EdgeCode edge in code.Events.SelectMany(routine => routine.Edges).Where(answers.ContainsKey))
        {
            (bool canHold, bool canFail) = answers[edge];
            List<Node> parts = edge.Condition!.Descendants();
            bool dependsOnSize = sizes.Count > 0 && parts.Exists(part => part.Op == Op.Local || (part.Op == Op.Global && (sizes.Contains(part.Index) || !usage.Changing.Contains(part.Index) || usage.IsScratch(part.Index))));
            (bool Answer, Linear Sum)? bySum = canHold && canFail ? BySum(edge.Condition, zeros, bounds, layout) : null;
            if ((bySum?.Answer ?? (canHold == canFail || dependsOnSize || parts.Exists(part => Usage.ChangeIn(part)?.Variable >= 0) ? null : canHold)) is { } answer)
            {
                string because = bySum is var (_, sum) ? $", because {Show(sum)}" : Because(parts, bounds, layout);
                yield return new Finding(answer ? CheckRules.AlwaysTrue : CheckRules.NeverTrue, edge.Edge.Condition!.Place,
                    $"'{edge.Edge.Condition.Written}' is {(answer ? "always" : "never")} true after {edge.Origin.Label}{because}.");
            }
        }
    }

    private (Store Bounds, Layout Layout)? Bounds(int[] unknown)
    {
        var machine = new Machine(code, usage, Precision.Covering, budget) { Judges = false, Observer = Note };
        if (machine.Run(code.Construction.Body, code.Construction.Locals, [], new Situation(new Store(code.Globals.Count))) is not [{ IsCutShort: false } made])
        {
            return null;
        }

        Store store = made.Store.Copy();
        Array.ForEach(unknown, variable => store[variable] = Value.Unknown);
        List<Outcome> starts = machine.Run(code.Start, [], new Situation(store));
        if (starts.Exists(start => start.IsCutShort || start.Store.Count != starts[0].Store.Count || Enumerable.Range(0, start.Store.Count).Any(place => start.Store[place].Hash() != starts[0].Store[place].Hash())))
        {
            return null;
        }

        if (machine.MembersIn(starts[0].Store) is not { } members)
        {
            return null;
        }

        machine.Members = members;
        Layout layout = machine.Layout = new Layout(code, usage, starts[0].Store);
        double[] thresholds = [.. usage.Thresholds.Take(MostThresholds).Append(1).Append(-1).Distinct().OrderBy(threshold => threshold)];
        return Closure.From(code, machine, budget, thresholds, layout.First, starts.SelectMany(start => start.Scheduled), starts.SelectMany(start => start.Listed)) is { } closure ? (closure.Bounds, layout) : null;
    }

    private void Note(Node node, bool holds)
    {
        if (node is { Op: Op.Choose, Edge: { } edge })
        {
            (bool canHold, bool canFail) = answers.TryGetValue(edge, out (bool, bool) earlier) ? earlier : default;
            answers[edge] = (canHold || holds, canFail || !holds);
        }
        else if (node is { Op: Op.Choose, Activity: { } activity })
        {
            tried.Add(activity);
            ready.UnionWith(holds ? [activity] : []);
        }
    }

    private string Because(List<Node> parts, Store bounds, Layout layout) =>
        parts.Where(part => part.Op == Op.Global && !layout.IsScratch(part.Index)).Select(part => (part.Index, Value: bounds[layout.PlaceOf(part.Index)])).Distinct().Select(known => known.Value switch
        {
            { IsExact: true } value => $"{code.Globals[known.Index].Label} is always {(code.Globals[known.Index].IsFlag ? (value.Number != 0 ? "true" : "false") : value)}",
            { Low: > double.NegativeInfinity, High: double.PositiveInfinity } value => $"{code.Globals[known.Index].Label} is never below {new Value(value.Low)}",
            { Low: double.NegativeInfinity, High: < double.PositiveInfinity } value => $"{code.Globals[known.Index].Label} is never above {new Value(value.High)}",
            _ => null,
        }).OfType<string>().ToList() is { Count: > 0 } facts ? $": {string.Join(", and ", facts)}" : "";

    // In terms of the parameters, where the start routine only copies them.
    private Linear? StartValueOf(Linear sum, Layout layout)
    {
        Node[] statements = code.Start.Procedure.Body.Parts is [{ Callee.Body: { Op: Op.Block } body }, ..] ? body.Parts : [];
        Linear? Input(int variable) => inputs.Contains(variable) && !code.NamesChangedAtStart().Contains(code.Globals[variable].Name) ? Linear.Of(variable) : null;
        Linear? Start(int variable) => layout.First[layout.PlaceOf(variable)] is { IsExact: true } value ? new Linear([], value.Number)
            : code.Start.Procedure.Body.Descendants().FindAll(node => Usage.ChangeIn(node)?.Variable == variable) is [{ Op: Op.Assign } only] && statements.Contains(only) ? Linear.Of(only.Parts[1], Input)
            : null;
        return sum.Terms.Aggregate((Linear?)new Linear([], 0), (total, term) => Start(term.Key) is { } start ? total?.Plus(start, term.Value) : null);
    }

    private (bool Answer, Linear Sum)? BySum(Node test, List<Linear> zeros, Store bounds, Layout layout)
    {
        if (test.Op == Op.Not || test is { Op: Op.Call, Parts: [], Callee.Body.Parts: [{ Op: Op.Return }] })
        {
            return BySum(test.Op == Op.Not ? test.Parts[0] : test.Callee!.Body.Parts[0].Parts[0], zeros, bounds, layout) is var (answer, sum) ? (answer != (test.Op == Op.Not), sum) : null;
        }

        if (test.Op == Op.Choose && (test.Parts[1].IsConstant(1) || test.Parts[2].IsConstant(0)))
        {
            bool decisive = test.Parts[1].IsConstant(1);
            return new[] { test.Parts[0], test.Parts[decisive ? 2 : 1] }.Select(part => BySum(part, zeros, bounds, layout)).FirstOrDefault(known => known?.Answer == decisive);
        }

        Linear? Variable(int variable) => layout.IsScratch(variable) || layout.First[variable].Tag is ArrayAt ? null : Linear.Of(variable);
        if (test.Op is not (Op.Less or Op.LessOrEqual or Op.Equal) || Linear.Of(test.Parts[1], Variable) is not { } right || Linear.Of(test.Parts[0], Variable)?.Plus(right, -1) is not { } difference)
        {
            return null;
        }

        foreach ((Linear zero, int shared) in zeros.SelectMany(zero => zero.Terms.Keys.Where(variable => difference[variable] != 0 && !inputs.Contains(variable)), (zero, shared) => (zero, shared)))
        {
            Linear rest = difference.Plus(zero, -difference[shared] / zero[shared]);
            double LowOf(int variable) => Math.Max(bounds[layout.PlaceOf(variable)].Low, neverNegative.Contains(variable) && !zero.Terms.Keys.Any(inputs.Contains) ? 0 : double.NegativeInfinity);
            double Extreme(int sign) => rest.Constant + rest.Terms.Sum(term => term.Value * (term.Value * sign < 0 ? LowOf(term.Key) : bounds[layout.PlaceOf(term.Key)].High));
            (double low, double high) = (Extreme(-1), Extreme(1));
            if (test.Op switch { Op.Less => high < 0 ? true : low >= 0 ? false : null, Op.LessOrEqual => high <= 0 ? true : low > 0 ? false : null, _ => low > 0 || high < 0 ? false : low == high ? true : (bool?)null } is { } answer)
            {
                return (answer, zero);
            }
        }

        return null;
    }

    private string Show(Linear zero)
    {
        double sign = Math.Sign(zero.Terms.First(term => !inputs.Contains(term.Key)).Value);
        string Side(bool ofInputs, double factor) => string.Concat(zero.Terms.Where(term => inputs.Contains(term.Key) == ofInputs).Select(term =>
            $"{(term.Value * factor < 0 ? " - " : " + ")}{(Math.Abs(term.Value) == 1 ? "" : $"{new Value(Math.Abs(term.Value))} * ")}{code.Globals[term.Key].Label}"));
        string total = Side(true, -sign) + (zero.Constant != 0 || Side(true, 1).Length == 0 ? $" + {new Value(0 - (zero.Constant * sign))}" : "");
        return $"{Side(false, sign).TrimStart(' ', '+')} is always {total.TrimStart(' ', '+')}";
    }
}
