using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;

namespace Compiled.Simulation.Analyzers.CycleTime;

/// <summary>A model with a candidate list keeps the pace of its net only if each activity is listed whenever it can begin.</summary>
internal static class CandidateLists
{
    private const string Consequence = "so a run may be slower than its queues allow. A cycle time needs complete lists.";

    /// <exception cref="RefusedModelException">An activity may be left waiting.</exception>
    public static void Require(ModelCode code, Outcome start, List<Firing> firings, List<Arc> arcs)
    {
        ILookup<ulong, Member> enabled = start.Listed.ToLookup(member => member.Identity);
        foreach (IGrouping<int, Arc> into in arcs.GroupBy(arc => arc.To).Where(into => enabled[firings[into.Key].Member.Identity].Count() < into.Min(arc => arc.Tokens)))
        {
            throw new RefusedModelException(code.Start.Place, $"{firings[into.Key].Name} can begin at the start more often than it is listed, {Consequence}");
        }

        bool IsAtEnd(Arc arc) => arc.Time == firings[arc.From].Duration;
        bool Lists(Outcome outcome, Arc arc) => outcome.Listed.Exists(member => member.Identity == firings[arc.To].Member.Identity);
        ILookup<bool, Arc> isListed = arcs.ToLookup(arc => Lists(IsAtEnd(arc) ? firings[arc.From].End : firings[arc.From].Begin, arc));
        ILookup<int, Arc> listed = isListed[true].ToLookup(arc => arc.From);
        foreach (Arc arc in isListed[false].Where(arc => !IsNeverLast(arc, listed)))
        {
            throw new RefusedModelException(firings[arc.From].Member.Activity.End.Place, $"{firings[arc.From].Name} gives to {arc.Queue} but does not list {firings[arc.To].Name}, {Consequence}");
        }
    }

    // A token need not list its taker if that also waits for one that comes from the same giver by a longer way.
    private static bool IsNeverLast(Arc arc, ILookup<int, Arc> listed)
    {
        var fewest = new Dictionary<int, double>();
        var pending = new Queue<(Arc Next, double Tokens)>(listed[arc.From].Where(first => first.Time >= arc.Time).Select(first => (first, 0d)));
        while (pending.Count > 0 && !fewest.ContainsKey(arc.To))
        {
            (Arc next, double before) = pending.Dequeue();
            double tokens = before + next.Tokens;
            if (tokens <= arc.Tokens && !(fewest.TryGetValue(next.To, out double known) && known <= tokens))
            {
                fewest[next.To] = tokens;
                listed[next.To].ToList().ForEach(after => pending.Enqueue((after, tokens)));
            }
        }

        return fewest.ContainsKey(arc.To);
    }
}
