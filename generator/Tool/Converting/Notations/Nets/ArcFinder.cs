using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Tool.Converting.Notations.Nets;

/// <summary>Finds the arcs that a condition or an action stands for, and so the places.</summary>
internal sealed class ArcFinder(StartValues values)
{
    private readonly Dictionary<string, NetPlace> places = [];

    public IReadOnlyList<NetPlace> Places => [.. places.Values];

    /// <summary>The variables that have become places, or whose elements have.</summary>
    public HashSet<TableVariable> Queues { get; } = [];

    /// <summary>Null for an infinite queue, which a net leaves out.</summary>
    public string? PlaceOf(Reference queue)
    {
        double tokens = !queue.Variable.IsQueue ? values.First(queue) : throw SourceModel.Refusal(queue.At, $"{queue.At.Quoted} holds records, but a net's tokens are all alike.");
        if (double.IsPositiveInfinity(tokens))
        {
            return null;
        }

        string name = queue.Variable.Label + values.SubscriptOf(queue);
        places.TryAdd(name, new NetPlace(name, new Cell(CellText.Of(Count(tokens, queue)), queue.At.Place), CellText.Of(queue.Variable.Role)));
        Queues.Add(queue.Variable);
        return name;
    }

    /// <summary>Adds what a condition asks for: at least so many tokens, or fewer than so many. False if it can never hold.</summary>
    public bool ReadCondition(Expr condition, List<NetArc> atLeast, List<NetArc> fewerThan)
    {
        if (condition is Operation { Symbol: "&&" } both)
        {
            return ReadCondition(both.Parts[0], atLeast, fewerThan) && ReadCondition(both.Parts[1], atLeast, fewerThan);
        }

        (Reference? Queue, string Symbol, Expr? Bound) test = condition switch
        {
            Reference queue when IsQueue(queue, null) => (queue, ">", null),
            Operation { Symbol: "!", Parts: [Reference queue] } when IsQueue(queue, null) => (queue, "==", null),
            Operation { IsComparison: true, Parts: [Reference queue, var bound] } comparison when IsQueue(queue, bound) => (queue, comparison.Symbol, bound),
            Operation { IsComparison: true, Parts: [var bound, Reference queue] } comparison when IsQueue(queue, bound) =>
                (queue, comparison.Symbol[0] switch { '<' => '>', '>' => '<', var same => same } + comparison.Symbol[1..], bound),
            _ => (null, "", null),
        };
        double limit = test.Bound is null ? 0 : values.Required(test.Bound);
        if (test.Queue is null || (test.Symbol == "!=" && limit != 0))
        {
            return values.Of(condition) is { } truth ? truth != 0 : throw SourceModel.Refusal(
                condition.At, $"{condition.At.Quoted} is not a test of one queue against a number. A transition has only such tests, joined by '&'.");
        }

        (double least, double below) = test.Symbol switch
        {
            ">" or "!=" => (Math.Floor(limit) + 1, double.PositiveInfinity),
            ">=" => (Math.Ceiling(limit), double.PositiveInfinity),
            "<" => (0, Math.Ceiling(limit)),
            "<=" => (0, Math.Floor(limit) + 1),
            _ => (Math.Ceiling(limit), Math.Floor(limit) + 1),
        };
        if (PlaceOf(test.Queue) is not { } place || below <= Math.Max(least, 0))
        {
            return double.IsPositiveInfinity(below) && double.IsFinite(least);
        }

        atLeast.AddRange(least > 0 ? [new NetArc(place, Count(least, condition))] : []);
        fewerThan.AddRange(double.IsFinite(below) ? [new NetArc(place, Count(below, condition))] : []);
        return true;
    }

    /// <summary>The tokens that statements add, or take.</summary>
    /// <param name="list">Is told each candidate that they list, while its arguments can be computed.</param>
    public List<NetArc> ReadChanges(IEnumerable<Statement> statements, bool adds, Action<ArcSignal> list)
    {
        List<NetArc> arcs = [];
        foreach (Statement statement in statements)
        {
            switch (statement)
            {
                case Branch branch:
                    arcs.AddRange(ReadChanges(values.Required(branch.Condition) != 0 ? branch.Then : branch.Else, adds, list));
                    break;
                case Loop loop:
                    values.ForEach([(loop.Counter, loop.First, loop.Last)], () => arcs.AddRange(ReadChanges(loop.Body, adds, list)));
                    break;
                case Rebinding arc:
                    arc.Pairs.ToList().ForEach(pair => values.Bind(((Reference)pair.Name).Variable, values.Required(pair.Value)));
                    arcs.AddRange(ReadChanges(arc.Body, adds, list));
                    break;
                case ArcSignal signal:
                    list(signal.Kind == SignalKind.List ? signal : throw SourceModel.Refusal(signal.At, "A cancelling arc has no counterpart in a net, where a firing cannot be stopped."));
                    break;
                default:
                    arcs.AddRange(ReadChange(statement, adds));
                    break;
            }
        }

        return arcs;
    }

    // A variable that nothing changes is a place if it is compared with a number, and else a constant.
    private static bool IsQueue(Reference use, Expr? bound) => use.Variable.Lifetime == Lifetime.State
        && (SourceModel.IsChanged(use.Variable) || (use.Variable.Declaration?.Role is not null && bound is null or Number));

    private static long Count(double number, Expr source) => number is >= 0 and <= NetArc.Heaviest && number % 1 == 0 ? (long)number
        : throw SourceModel.Refusal(source.At, $"{source.At.Quoted} comes to {CellText.Of(number)}, which is not a number of tokens.");

    private NetArc[] ReadChange(Statement statement, bool adds)
    {
        (Reference queue, char sign, Expr amount) = statement switch
        {
            Assignment { Symbol: "+=" or "-=", Targets: [Reference { Variable.Lifetime: Lifetime.State } target] } step => (target, step.Symbol[0], step.Value),
            Assignment { Symbol: "=", Targets: [Reference { Variable.Lifetime: Lifetime.State } target], Value: Operation { Symbol: "+" or "-", Parts: [Reference same, var change] } sum }
                when same.Variable == target.Variable && values.SubscriptOf(same) == values.SubscriptOf(target) => (target, sum.Symbol[0], change),
            _ => throw SourceModel.Refusal(statement.At, $"{statement.At.Quoted} neither takes nor gives tokens, which is all that a transition can do."),
        };
        double gain = values.Required(amount) * (sign == '+' ? 1 : -1);
        return gain != 0 && gain > 0 != adds ? throw SourceModel.Refusal(statement.At, $"{statement.At.Quoted} has no arc: a transition takes tokens only at its start, and gives them only at its end.")
            : PlaceOf(queue) is { } place && gain != 0 ? [new NetArc(place, Count(Math.Abs(gain), amount))]
            : [];
    }
}
