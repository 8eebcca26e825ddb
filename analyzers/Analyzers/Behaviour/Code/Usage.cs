namespace Compiled.Simulation.Analyzers.Behaviour.Code;

[Flags]
internal enum Change
{
    None = 0,
    Raises = 1,
    Lowers = 2,
    Sets = 4,
}

/// <summary>What the model's text alone says about each variable: who changes it and how, and whether the course of a run depends on it.</summary>
internal sealed class Usage
{
    private const int LargestThreshold = 64;

    private readonly Change[] changes;
    private readonly HashSet<int> matters = [];
    private readonly HashSet<int> carried = [];
    private readonly HashSet<int> mayBeNegative = [];
    private readonly HashSet<int> guarded = [];
    private readonly HashSet<int> replaced = [];
    private readonly HashSet<int> tested = [];
    private readonly HashSet<int> steppedByUnknown = [];
    private readonly List<(int Target, List<Node> Sources)> flows = [];
    private readonly SortedSet<double> thresholds = [0];

    public Usage(ModelCode code)
    {
        changes = new Change[code.Globals.Count];
        HashSet<string> changed = code.NamesChangedByEvents();
        Changing = [.. Enumerable.Range(0, code.Globals.Count).Where(variable => changed.Contains(code.Globals[variable].Name))];
        ChangesBy = [.. code.Events.Select(routine => Survey(routine.Procedure.Body))];
        code.ComputedStatistics.SelectMany(getter => getter.Descendants()).ToList().ForEach(NoteIntent);
        Node[] tests = [.. code.Activities.SelectMany(activity => new[] { activity.Condition, activity.Weight }).OfType<Node>()];
        Array.ForEach(tests, test => Survey(test));
        tested.UnionWith(tests.SelectMany(ReadsOf));
        foreach (Node root in code.Events.Select(routine => routine.Procedure.Body).Concat(code.Invariants.Select(invariant => invariant.Test)).Concat(tests))
        {
            Follow(root, []);
            FindCarried(root, [], isCertain: true, depth: 0);
        }

        ILookup<int, Node> sources = flows.SelectMany(flow => flow.Sources, (flow, source) => (flow.Target, source)).ToLookup(pair => pair.Target, pair => pair.source);
        List<int> pending = [.. matters];
        for (int i = 0; i < pending.Count; i++)
        {
            pending.AddRange(sources[pending[i]].SelectMany(ReadsOf).Where(matters.Add));
        }
    }

    /// <summary>The variables that events may change, also in code that cannot be followed.</summary>
    public HashSet<int> Changing { get; }

    /// <summary>For each event, how it changes each variable that it visibly does.</summary>
    public IReadOnlyList<Dictionary<int, Change>> ChangesBy { get; }

    public bool ReadsClock { get; private set; }

    /// <summary>Whether all changes are visible, so that the absence of one means something.</summary>
    public bool IsFullyVisible { get; private set; } = true;

    /// <summary>The small whole numbers that the model compares with.</summary>
    public IReadOnlyCollection<double> Thresholds => thresholds;

    public static IEnumerable<int> ReadsOf(Node node) => node.Descendants().Where(part => part.Op == Op.Global).Select(part => part.Index);

    public static (int Variable, Change Change)? ChangeIn(Node node) => node.Op switch
    {
        Op.Step => (node.Parts[0].Root, node.Parts[1].Op == Op.Constant ? (node.Number * node.Parts[1].Number < 0 ? Change.Lowers : Change.Raises) : node.Number < 0 ? Change.Lowers : Change.Raises),
        Op.Enqueue => (node.Parts[0].Root, Change.Raises),
        Op.Dequeue => (node.Parts[0].Root, Change.Lowers),
        Op.Remove when node.Flag => (node.Parts[0].Root, Change.Lowers),
        Op.Assign or Op.Clear or Op.Grow => (node.Parts[0].Root, Change.Sets),
        _ => null,
    };

    public Change ChangesOf(int variable) => changes[variable];

    /// <summary>Whether <see cref="ChangesOf"/> is certain. A step by a computed amount may go against its operator.</summary>
    public bool HasKnownDirections(int variable) => !steppedByUnknown.Contains(variable);

    public bool IsTested(int variable) => tested.Contains(variable);

    /// <summary>Whether an event assigns the variable itself, rather than its elements.</summary>
    public bool IsReplaced(int variable) => replaced.Contains(variable);

    /// <summary>Whether two states that differ only in this variable can behave differently.</summary>
    public bool Matters(int variable) => matters.Contains(variable) && carried.Contains(variable);

    /// <summary>Whether every event that reads it has set it first.</summary>
    public bool IsScratch(int variable) => !carried.Contains(variable) && matters.Contains(variable);

    /// <summary>Whether going below zero would be a mistake, given whether the step is a plain 1. A level with backorders is not a count.</summary>
    public bool IsCount(int variable, bool byOne) => !mayBeNegative.Contains(variable) && (byOne || guarded.Contains(variable));

    // Stores and arithmetic only, so that it can be skipped at the price of forgetting what it sets.
    public static bool OnlyStores(Node node) => node.Op is <= Op.Block and not Op.Lost && Array.TrueForAll(node.Parts, OnlyStores);

    private Dictionary<int, Change> Survey(Node body)
    {
        var found = new Dictionary<int, Change>();
        foreach (Node node in body.Descendants())
        {
            ReadsClock |= node.Op == Op.Clock;
            IsFullyVisible &= node.Op != Op.Lost;
            NoteIntent(node);
            tested.UnionWith(node.Op == Op.Choose ? ReadsOf(node.Parts[0]) : []);
            replaced.Add(node is { Op: Op.Assign, Parts: [{ Op: Op.Global } whole, _] } ? whole.Index : -1);
            if (ChangeIn(node) is var (variable, change))
            {
                IsFullyVisible &= variable >= 0 || (node.Op is Op.Step or Op.Assign && node.Parts[0].Op != Op.Element);
                if (variable >= 0)
                {
                    changes[variable] |= change;
                    steppedByUnknown.Add(node is { Op: Op.Step, Parts: [_, { Op: not Op.Constant }] } ? variable : -1);
                    found[variable] = change | (found.TryGetValue(variable, out Change earlier) ? earlier : Change.None);
                }
            }
        }

        return found;
    }

    private void NoteIntent(Node node)
    {
        int RootOf(int part) => node.Parts[part].Op == Op.Assign || node.Parts[part].Op == Op.Step ? node.Parts[part].Parts[0].Root : node.Parts[part].Root;
        bool IsNegative(int part) => node.Parts[part] is { Op: Op.Constant, Number: < 0 };
        if (node.Op is Op.Less or Op.LessOrEqual or Op.Equal)
        {
            thresholds.UnionWith(node.Parts.Where(part => part is { Op: Op.Constant, Number: >= 0 and <= LargestThreshold } && part.Number % 1 == 0).Select(part => part.Number));
            guarded.Add(node.Op == Op.LessOrEqual || node.Parts[0].IsConstant(0) ? RootOf(1) : -1);
        }

        mayBeNegative.Add(node.Op switch
        {
            Op.Less when node.Parts[1].IsConstant(0) => RootOf(0),
            Op.Less or Op.LessOrEqual or Op.Equal or Op.Assign when IsNegative(1) => RootOf(0),
            Op.Less or Op.LessOrEqual or Op.Equal when IsNegative(0) => RootOf(1),
            Op.Subtract or Op.Min or Op.Max when node.Parts[0].IsConstant(0) => RootOf(1),
            Op.Min or Op.Max when node.Parts[1].IsConstant(0) => RootOf(0),
            Op.Block when node.Name == "Abs" => node.Parts[0].Parts[1].Root,
            _ => -1,
        });
    }

    /// <param name="tests">The conditions under which the node runs, if all that they decide is what gets stored.</param>
    private void Follow(Node node, List<Node> tests)
    {
        switch (node.Op)
        {
            case Op.Block:
                Array.ForEach(node.Parts, part => Follow(part, tests));
                break;
            case Op.Call when node.Syntax is null && node.Callee!.Body is var body && !body.Descendants().Exists(part => part.Op == Op.Return && part.Parts[0] != Node.Nothing):
                Follow(body, tests);
                break;
            case Op.Choose when OnlyStores(node.Parts[1]) && OnlyStores(node.Parts[2]) && !node.Parts[0].Descendants().Exists(part => ChangeIn(part) is not null):
                Follow(node.Parts[1], [.. tests, node.Parts[0]]);
                Follow(node.Parts[2], [.. tests, node.Parts[0]]);
                break;
            case Op.Step or Op.Assign when node.Parts[0].Root is >= 0 and int target && OnlyStores(node.Parts[1]) && !node.Parts[1].Descendants().Exists(part => ChangeIn(part) is not null):
                flows.Add((target, [.. tests, node.Parts[1]]));
                matters.UnionWith(node.Parts[0].Descendants().Where(part => part.Op == Op.Element).SelectMany(element => element.Parts.Skip(1)).SelectMany(ReadsOf));
                matters.UnionWith(ChangeIn(node)!.Value.Change == Change.Lowers ? [target] : []);
                break;
            case Op.Opaque when Array.TrueForAll(node.Parts, OnlyStores) && !node.Descendants().Exists(part => ChangeIn(part) is not null):
                break;
            default:
                matters.UnionWith(tests.Append(node).SelectMany(ReadsOf));
                break;
        }
    }

    // A variable is carried from one event to the next unless each event is sure to set it before reading it.
    private void FindCarried(Node node, HashSet<int> set, bool isCertain, int depth)
    {
        if (node is { Op: Op.Assign, Parts: [{ Op: Op.Global } target, { Op: not Op.Grow } value] })
        {
            FindCarried(value, set, isCertain, depth);
            set.UnionWith(isCertain ? [target.Index] : []);
            return;
        }

        carried.UnionWith(node.Op == Op.Global && !set.Contains(node.Index) ? [node.Index] : []);
        for (int i = 0; i < node.Parts.Length; i++)
        {
            isCertain &= i == 0 || node.Op is not (Op.Choose or Op.Loop or Op.Each);
            FindCarried(node.Parts[i], set, isCertain, depth);
            isCertain &= node.Op != Op.Block || depth == 0 || !node.Parts[i].Descendants().Exists(part => part.Op == Op.Return);
        }

        if (node.Callee is { Body: var body })
        {
            if (depth == 0)
            {
                FindCarried(body, set, isCertain, depth + 1);
            }
            else
            {
                carried.UnionWith(ReadsOf(body).Where(variable => !set.Contains(variable)));
            }
        }
    }
}
