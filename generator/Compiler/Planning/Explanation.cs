namespace Compiled.Simulation.Compiler.Planning;

/// <summary>Says in words what the planner chose for each event, and why.</summary>
internal static class Explanation
{
    public static IEnumerable<string> Of(Plan plan)
    {
        ILookup<string, string> callers = plan.Graph.Events
            .SelectMany(origin => origin.Edges.Where(edge => plan.CallsDirectly(origin, edge)), (origin, edge) => (edge.Destination, Name: plan.Graph.LabelOf(origin.Name)))
            .Distinct().ToLookup(call => call.Destination, call => call.Name);
        return plan.Events.Select(e => $"{plan.Graph.LabelOf(e.Name)}: "
            + (callers.Contains(e.Name) ? $"called directly by {string.Join(", ", callers[e.Name])} when nothing else is due; otherwise " : "")
            + Describe(e) + ".")
            .Concat(plan.Sprint is { } sprint ? [$"{string.Join(", ", sprint.Routines.Select(routine => plan.Graph.LabelOf(routine.Name)))}: simple enough to run in sprints, with the clock in a register."] : []);
    }

    private static string Describe(EventPlan e) => e switch
    {
        { Storage: Storage.Slot } => "waits in a slot of its own; a second instance goes to the event list",
        { Storage: Storage.List } => "waits in the event list",
        { IndexByArguments: true } => "waits in the event list, indexed by its arguments because it can be cancelled by them",
        { IndexByTime: true } => "waits in the event list, indexed by time because it can be cancelled",
        _ => "waits in the event list, and is searched for when cancelled because its arguments can change while it waits",
    };
}
