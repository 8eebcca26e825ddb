using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>
/// Finds the delays, distributions and indices that are wrong in any state, by running each event
/// with all that can change unknown. That reaches the events which the search did not.
/// </summary>
internal static class LoneFaults
{
    public static IEnumerable<Finding> Of(ModelCode code, Usage usage, Budget budget)
    {
        var visits = new Dictionary<Node, int>();
        var machine = new Machine(code, usage, Precision.Covering, budget) { Judges = false, Observer = (node, _) => visits[node] = (visits.TryGetValue(node, out int count) ? count : 0) + 1 };
        if (Fixed(code, usage, machine) is not { } store)
        {
            yield break;
        }

        foreach (RoutineCode routine in code.Routines.TakeWhile(_ => !budget.IsSpent))
        {
            Value[] unknown = [.. Enumerable.Repeat(Value.Unknown, routine.Procedure.Locals)];
            foreach (Node part in routine.Edges.Select(edge => edge.Whole).Prepend(routine.Procedure.Body).Skip(routine == code.Start ? 1 : 0))
            {
                visits.Clear();
                List<Outcome> outcomes = machine.Run(part, unknown.Length, unknown, new Situation(store));
                foreach (IGrouping<Node, Fault> faults in outcomes.SelectMany(outcome => outcome.Faults).GroupBy(fault => fault.Node).Where(_ => !outcomes.Exists(outcome => outcome.IsSample)))
                {
                    if (faults.First().Kind != FaultKind.EmptyQueue && visits.TryGetValue(faults.Key, out int reached) && reached == faults.Count())
                    {
                        yield return FaultJudge.Describe(code, faults.First(), $", which ends the run when {routine.Label} gets here.");
                    }
                }
            }
        }
    }

    // What stays as it is after the start routine, or after construction if the start cannot be followed.
    private static Store? Fixed(ModelCode code, Usage usage, Machine machine)
    {
        if (machine.Run(code.Construction.Body, code.Construction.Locals, [], new Situation(new Store(code.Globals.Count))) is not [{ IsCutShort: false } made])
        {
            return null;
        }

        Store? started = machine.Run(code.Start, [], new Situation(made.Store)) is [{ IsCutShort: false } only] ? only.Store : null;
        HashSet<string> setAtStart = [.. code.NamesChangedAtStart()];
        Layout layout = machine.Layout = new Layout(code, usage, started ?? made.Store);
        Store store = layout.First.Copy();
        for (int place = 0; place < store.Count; place++)
        {
            int variable = layout.OwnerOf(place);
            bool changes = variable < 0 || usage.Changing.Contains(variable) || (started is null && setAtStart.Contains(code.Globals[variable].Name));
            bool keepsShape = store[place].IsPointer && place == variable && started is not null && usage.IsFullyVisible && !usage.IsReplaced(variable);
            store[place] = changes && !keepsShape && store[place] != Value.Unset ? Value.Unknown : store[place];
        }

        return store;
    }
}
