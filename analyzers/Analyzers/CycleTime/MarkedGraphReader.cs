using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Analyzers.CycleTime;

/// <summary>Turns a model of activities into a marked graph, or says why it is not one.</summary>
internal sealed class MarkedGraphReader
{
    private const string OneOfEach = "A cycle time needs a marked graph, in which each queue has one activity that gives to it and one that takes from it.";

    private readonly ModelCode code;
    private readonly Layout layout;
    private readonly Outcome start;
    private readonly List<Firing> firings;
    private readonly ILookup<int, Move> moves;

    private MarkedGraphReader(ModelCode code, FiringReader reader)
    {
        (this.code, layout, start, firings) = (code, reader.Layout, reader.Start, reader.ReadAll());
        moves = firings.SelectMany((firing, i) => MovesOf(i, firing.Begin, isAtEnd: false).Concat(MovesOf(i, firing.End, isAtEnd: true))).ToLookup(move => move.Place);
    }

    /// <param name="settings">The parameters that have other values than their defaults, by member.</param>
    /// <exception cref="RefusedModelException">It is not a marked graph with constant times.</exception>
    public static MarkedGraph Read(InspectedModel model, IReadOnlyDictionary<string, object?> settings)
    {
        var code = new ModelCode(model, CancellationToken.None);
        if (code.Routines.SelectMany(routine => routine.Work.Descendants()).FirstOrDefault(node => node.Op == Op.Cancel) is { } cancel)
        {
            throw new RefusedModelException(code.PlaceOf(cancel), $"This cancels {code.Events[cancel.Index].Label}. A cycle time needs a model in which whatever begins also ends.");
        }

        return code.Activities.Count == 0
            ? throw new RefusedModelException(model.Graph.Place, "The model has no activities. A cycle time needs activities or a Petri net.")
            : new MarkedGraphReader(code, new FiringReader(code, settings)).Build();
    }

    // Steps add up. After any other change only the new value is known, if that.
    private static IEnumerable<Move> MovesOf(int firing, Outcome outcome, bool isAtEnd)
    {
        ILookup<int, Access> writes = outcome.Accesses.Where(access => access.Writer is not null).ToLookup(access => access.Place);
        return outcome.Touched.Distinct().Select(place => new Move(
                firing,
                isAtEnd,
                place,
                writes[place].Any() && writes[place].All(write => write.Amount.IsExact) ? writes[place].Sum(write => write.Amount.Number) : null,
                outcome.Store[place],
                writes[place].Select(write => write.Writer).LastOrDefault()))
            .Where(move => move.Amount != 0);
    }

    private MarkedGraph Build()
    {
        List<Arc> arcs = [];
        for (int i = 0; i < firings.Count; i++)
        {
            int before = arcs.Count;
            arcs.AddRange(firings[i].Needs!.GroupBy(need => (need.Place, need.Sign), (_, same) => ArcOf(i, same.OrderBy(need => need.Least).Last())).OfType<Arc>());
            if (arcs.Count == before)
            {
                throw new RefusedModelException(firings[i].Member.Activity.Place, $"No queue limits how often {firings[i].Name} begins. Give it a token that it takes and returns.");
            }
        }

        if (code.Scan == ScanRule.CandidateList)
        {
            CandidateLists.Require(code, start, firings, arcs);
        }

        return firings.Count == 0 ? throw new RefusedModelException(code.Activities[0].Place, "No activity can ever begin.")
            : new MarkedGraph([.. firings.Select(firing => new Transition(firing.Name, firing.Duration, firing.Member.Activity.Place))], arcs);
    }

    // Null if the queue never holds anything up.
    private Arc? ArcOf(int taker, Need need)
    {
        (string queue, string name, Value first) = (layout.NameOf(need.Place), firings[taker].Name, start.Store[need.Place]);
        RefusedModelException Refusal(Move? move, string reason) => new(
            (move?.Writer ?? need.Test) is { Syntax: not null } node ? code.PlaceOf(node) : firings[move?.Firing ?? taker].Member.Activity.Place, reason);
        Move[] all = [.. moves[need.Place].Select(move => move.Amount is null && IsFlag(need.Place, taker) ? move with { Amount = move.After.Number != 0 ? 1 : -1 } : move)];
        if (Array.Find(all, move => move.Amount % 1 != 0) is { } odd)
        {
            throw Refusal(odd, $"{firings[odd.Firing].Name} does not change {queue} by a fixed whole number, and {name} tests it. A cycle time needs queues of tokens.");
        }

        double spare = first.IsExact && (first.IsWhole || double.IsInfinity(first.Number)) ? (need.Sign * first.Number) - need.Least
            : throw Refusal(null, $"{queue} does not start at a fixed whole number.");
        Move[] takes = Array.FindAll(all, move => move.Amount * need.Sign < 0);
        Move[] gives = Array.FindAll(all, move => move.Amount * need.Sign > 0);
        if (double.IsPositiveInfinity(spare) || (takes.Length == 0 && spare >= 0))
        {
            return null;
        }

        Move take = Array.Find(takes, move => move.Firing == taker && !move.IsAtEnd) ?? throw Refusal(null, $"{name} tests {queue} but does not take from it as it begins. {OneOfEach}");
        Move give = (Array.Find(takes, move => move != take), gives) switch
        {
            ({ } rival, _) => throw Refusal(rival, $"{name} and {(rival.IsAtEnd ? "the end of " : "")}{firings[rival.Firing].Name} both take from {queue}. {OneOfEach}"),
            (_, []) => throw Refusal(take, $"Nothing gives back to {queue}, so {name} does not repeat for ever. {OneOfEach}"),
            (_, [var one, var other, ..]) => throw Refusal(other, $"{firings[one.Firing].Name} and {firings[other.Firing].Name} both give to {queue}. {OneOfEach}"),
            _ => gives[0],
        };
        double size = Math.Abs(take.Amount!.Value);
        double tokens = Math.Floor(spare / size) + 1;
        return give.Amount != -take.Amount
                ? throw Refusal(give, $"{firings[give.Firing].Name} gives {new Value(Math.Abs(give.Amount!.Value))} to {queue}, but {name} takes {new Value(size)}. A cycle time needs activities that all begin equally often.")
            : tokens < 0 ? throw Refusal(null, $"{name} waits for more in {queue} than it takes. A cycle time needs tests for the tokens that are taken.")
            : new Arc(give.Firing, taker, give.IsAtEnd ? firings[give.Firing].Duration : 0, tokens, queue);
    }

    // Setting a flag is a step only if it cannot be set twice, as where one member raises and lowers it.
    private bool IsFlag(int place, int taker) => code.Globals[layout.OwnerOf(place)].IsFlag
        && moves[place].ToList() is [var set, var reset] && set.Firing == taker && reset.Firing == taker && set.After.IsExact && reset.After.IsExact && set.After != reset.After;

    /// <param name="Amount">Null unless it is a fixed step.</param>
    private sealed record Move(int Firing, bool IsAtEnd, int Place, double? Amount, Value After, Node? Writer);
}
