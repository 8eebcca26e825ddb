using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>
/// Reports a resource that is short of a token while nothing that could hold one is in progress. It watches those that
/// activities take along with work from elsewhere, and that only the end or the cancelling of the same activities gives back.
/// </summary>
internal sealed class LeakJudge : IJudge
{
    private readonly Layout layout;
    private readonly Verdicts verdicts;
    private readonly ILookup<RoutineCode, (int Variable, ActivityCode[] Takers)> closedBy;

    public LeakJudge(ModelCode code, Usage usage, Layout layout, Verdicts verdicts)
    {
        (this.layout, this.verdicts) = (layout, verdicts);
        (RoutineCode Routine, Node Node)[] nodes = code.Activities.Count == 0 || !usage.IsFullyVisible ? []
            : [.. code.Routines.SelectMany(routine => routine.Procedure.Body.Descendants(), (routine, node) => (routine, node))];
        var changes = nodes.Where(use => use.Routine != code.Start).ToLookup(use => Usage.ChangeIn(use.Node)?.Variable ?? -1);
        ILookup<int, RoutineCode> cancellers = nodes.Where(use => use.Node.Op == Op.Cancel).ToLookup(use => use.Node.Index, use => use.Routine);
        ILookup<int, ActivityCode?> enders = nodes.Where(use => use.Node.Op == Op.Schedule).ToLookup(use => use.Node.Index, use => use.Node.Activity);
        IEnumerable<RoutineCode> Changers(int variable, Change how) => changes[variable].Where(use => Usage.ChangeIn(use.Node)!.Value.Change == how).Select(use => use.Routine).Distinct();
        bool ServesWork(ActivityCode taker) => usage.ChangesBy[taker.Begin.Number].Any(change => change.Value == Change.Lowers && Changers(change.Key, Change.Raises).Any(giver => giver != taker.End) && !layout.PlacesOf(change.Key).All(place => layout.First[place].Low > 0));

        List<(RoutineCode Closer, int Variable, ActivityCode[] Takers)> found = [];
        foreach (int variable in changes.Select(same => same.Key).Where(variable => variable >= 0 && usage.ChangesOf(variable) != Change.Raises))
        {
            RoutineCode[] lowering = [.. Changers(variable, Change.Lowers)];
            ActivityCode[] takers = [.. lowering.Select(routine => routine.Activity).OfType<ActivityCode>()];
            RoutineCode[] closers = [.. takers.SelectMany(taker => cancellers[taker.Begin.Number].Append(taker.End)).Distinct()];
            bool hasOneSize = changes[variable].Select(use => use.Node is { Op: Op.Step, Parts: [_, { Op: Op.Constant } size] } ? Math.Abs(size.Number) : 0).Distinct().ToList() is [> 0];
            if (hasOneSize && takers.Length == lowering.Length && Changers(variable, Change.Raises).ToList() is [_, ..] givers && givers.TrueForAll(closers.Contains)
                && Array.TrueForAll(takers, taker => taker.Reads.Contains(variable) && enders[taker.End.Number].All(takers.Contains) && ServesWork(taker)))
            {
                found.AddRange(closers.Select(closer => (closer, variable, takers)));
            }
        }

        closedBy = found.ToLookup(cycle => cycle.Closer, cycle => (cycle.Variable, cycle.Takers));
    }

    public void See(State state, bool isNew)
    {
        foreach ((int variable, ActivityCode[] takers) in closedBy[state.Routine].Where(cycle => !state.IsEnd && !state.Pending.Any(entry => !entry.IsBeginning && cycle.Takers.Contains(entry.Source.Activity))))
        {
            foreach (int place in layout.PlacesOf(variable).Where(place => state.Store[place].IsExact && state.Store[place].Number < layout.First[place].Low).Take(1))
            {
                string name = layout.NameOf(place);
                string users = string.Join(" or ", takers.Select(taker => taker.Label));
                verdicts.Object(CheckRules.TokenLeak, variable, state, sequence => new Finding(CheckRules.TokenLeak, state.Routine.Place,
                    $"A token of {name} can be lost: {sequence}. Then {name} is {state.Store[place]} instead of {layout.First[place]}, although no {users} is in progress to give it back."
                    + (state.Outcome.Cancelled.Count > 0 ? " The end of a cancelled activity does not run, so what cancels it must return its tokens." : "")));
            }
        }
    }
}
