using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Finds a condition that reads the period of the day, or the like, from a variable that no timer keeps up to date.</summary>
internal sealed class StaleRosters(ModelCode code, Usage usage)
{
    private readonly List<(RoutineCode Routine, Node Assignment)> lookups = [];
    private readonly HashSet<int> periods = [];

    public IEnumerable<Finding> Find()
    {
        // One variable may be worked out from another.
        for (int known = -1; known < periods.Count && usage.ReadsClock && code.Activities.Count > 0;)
        {
            known = periods.Count;
            lookups.Clear();
            code.Events.ToList().ForEach(routine => Collect(routine, routine.Procedure.Body, isTimed: false, []));
            periods.UnionWith(lookups.Select(lookup => lookup.Assignment.Parts[0].Index));
        }

        foreach (IGrouping<int, (RoutineCode Routine, Node Assignment)> same in lookups.GroupBy(lookup => lookup.Assignment.Parts[0].Index))
        {
            RoutineCode[] setters = [.. code.Events.Where(routine => usage.ChangesBy[routine.Number].ContainsKey(same.Key))];
            if (code.Activities.FirstOrDefault(activity => activity.Reads.Contains(same.Key)) is { } reader
                && Array.TrueForAll(setters, setter => same.Any(lookup => lookup.Routine == setter) && !CouldBeTimer(setter)))
            {
                yield return new Finding(CheckRules.StaleClock, code.PlaceOf(same.First().Assignment),
                    $"The condition of {reader.Label} reads {code.Globals[same.Key].Label}, which is worked out from the clock only when {string.Join(" or ", setters.Select(setter => setter.Label + (setter.Activity is null ? " runs" : " begins")))}. "
                    + "Until then a new period goes unnoticed. Set it in an activity or event that lasts one period.");
            }
        }
    }

    private void Collect(RoutineCode routine, Node node, bool isTimed, HashSet<Procedure> seen)
    {
        if (node is { Op: Op.Assign, Parts: [{ Op: Op.Global }, var value] } && (isTimed ? IsFixedByTime(value) : IsStepOfTime(value)))
        {
            lookups.Add((routine, node));
        }

        foreach (Node part in node.Callee is { } callee && seen.Add(callee) ? node.Parts.Append(callee.Body) : node.Parts)
        {
            Collect(routine, part, isTimed || (node.Op == Op.Choose && IsStepOfTime(node.Parts[0])), seen);
        }
    }

    private bool IsFixedByTime(Node value) => value.Descendants().TrueForAll(part =>
        part.Op is not (Op.Draw or Op.Lost or Op.Opaque) && (part.Op != Op.Global || periods.Contains(part.Index) || !usage.Changing.Contains(part.Index))) && !UsesLocal(value);

    // Unlike a time stamp or a deadline, it stays the same for a while and then jumps.
    private bool IsStepOfTime(Node value) => value.Descendants() is var parts && IsFixedByTime(value)
        && (parts.Exists(part => part.Op == Op.Global && periods.Contains(part.Index))
            || (parts.Exists(part => part.Op == Op.Clock) && parts.Exists(part => part.Op is Op.Floor or Op.Truncate or Op.Less or Op.LessOrEqual)));

    private static bool UsesLocal(Node value) => value.Op == Op.Local || Array.Exists(value.Parts, UsesLocal);

    // Its times depend on no draw and on no other part of the model.
    private bool CouldBeTimer(RoutineCode routine)
    {
        static bool Draws(Node node) => node.Descendants().Exists(part => part.Op == Op.Draw);
        bool IsOwn(ActivityCode activity, int variable) => code.Events.All(other => other == activity.Begin || other == activity.End || !usage.ChangesBy[other.Number].ContainsKey(variable));
        return code.Activities.Any(activity => (activity.Begin == routine || activity.End == routine) && !Draws(activity.Begin.Procedure.Body) && activity.Reads.All(variable => IsOwn(activity, variable)))
            || code.Routines.SelectMany(origin => origin.Procedure.Body.Descendants()).Any(node => node is { Op: Op.Schedule, Activity: null } && node.Index == routine.Number && !Draws(node.Parts[0]));
    }
}
