using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Planning;

/// <summary>Says in words what the planner chose for each event, and why.</summary>
internal static class Explanation
{
    public static IEnumerable<string> Of(Plan plan)
    {
        ILookup<string, string> callers = plan.Graph.Events
            .SelectMany(origin => origin.Edges.Where(edge => plan.CallsDirectly(origin, edge)), (origin, edge) => (edge.Destination, Name: plan.Graph.LabelOf(origin.Name)))
            .Distinct().ToLookup(call => call.Destination, call => call.Name);
        HashSet<string> ends = [.. plan.Graph.Activities.Select(activity => activity.End).OfType<string>()];
        ILookup<string, string> wakers = plan.Graph.Events.Concat(plan.Graph.Activities.Select(activity => activity.Begin))
            .SelectMany(routine => plan.Scan?.WokenBy(routine).SelectMany(place => place.Activities) ?? [], (routine, activity) => (activity.Name, Waker: plan.Graph.LabelOf(routine.Name)))
            .ToLookup(pair => pair.Name, pair => pair.Waker);
        return plan.Events.Where(e => e.Reason != Reason.Untimed || !ends.Contains(e.Name)).Select(e => $"{plan.Graph.LabelOf(e.Name)}: "
            + (e.Activity is { } activity ? $"{WhenTested(plan, activity, wakers[activity.Name])}; its end " : "")
            + (callers.Contains(e.Name) ? $"called directly by {string.Join(", ", callers[e.Name])} when nothing else is due; otherwise " : "")
            + Describe(e) + ".")
            .Concat(plan.Sprint is { } sprint ? [$"{string.Join(", ", sprint.Routines.Select(routine => plan.Graph.LabelOf(routine.Name)))}: simple enough to run in sprints, with the clock in a register."] : [])
            .Append("The event list is a sorted array while it is short or filled in order, and becomes a radix ladder as it grows.");
    }

    private static string WhenTested(Plan plan, Activity activity, IEnumerable<string> wakers)
    {
        string arrays = string.Join(", ", activity.Watches.Where(watch => watch.Indices.Count > 0).Select(watch => plan.Graph.LabelOf(watch.Variable)).Distinct());
        return plan.Graph.Scan == ScanRule.CandidateList ? "tested when it is listed"
            : activity.IsAlwaysTested ? "tested after every event, because its condition reads the clock or what the compiler cannot follow"
            : $"tested after {string.Join(", ", wakers.Prepend("the start"))}" + (arrays.Length > 0 ? $", and member by member as elements of {arrays} change" : "");
    }

    private static string Describe(EventPlan e) => e switch
    {
        { Reason: Reason.OneOfFew } => "waits in a slot of its own, because the model has few timed events; a second instance goes to the event list",
        { Reason: Reason.Source } => "waits in a slot of its own, because it is a source; a second instance goes to the event list",
        { Reason: Reason.OneOfMany } => "waits in the event list, because testing a slot for each of so many timed events would be slower",
        { Reason: Reason.InPart } => "waits, if it is scheduled, in the event list that all parts share",
        { Reason: Reason.Family } => "waits in the event list, because it takes an index and may be pending once for each",
        { Reason: Reason.Untimed, Activity: not null } => "waits at the front of the event list, because it takes no time",
        { Reason: Reason.Untimed } => "waits in the event list, because no event schedules it with a delay",
        { IndexByArguments: true } => "waits in the event list, indexed by its arguments because it can be cancelled by them",
        { IndexByTime: true } => "waits in the event list, indexed by time because it can be cancelled",
        _ => "waits in the event list, and is searched for when cancelled because its arguments can change while it waits",
    };
}
