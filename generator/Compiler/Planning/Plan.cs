using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Planning;

/// <summary>Where an event's pending instances wait.</summary>
internal enum Storage
{
    /// <summary>In the general event list.</summary>
    List,

    /// <summary>One in a field of its own, and any others in the list.</summary>
    Slot,

    /// <summary>In the list, with indexes that find the one to cancel.</summary>
    Cancellable,

    /// <summary>Wherever a base module keeps it.</summary>
    Inherited,
}

/// <summary>Why an event waits where it does.</summary>
internal enum Reason
{
    OneOfFew,
    Source,
    OneOfMany,
    Family,
    Untimed,
    InPart,
    Inherited,
    Cancellable,
}

/// <param name="Kind">Its number in the event list and the main loop's switch.</param>
internal sealed record EventPlan(Routine Routine, int Kind, Reason Reason, bool IndexByTime, bool IndexByArguments)
{
    public string Name => Routine.Name;

    /// <summary>Set if this stands for the instances of an activity, which wait under its name until they end.</summary>
    public Activity? Activity { get; init; }

    public Storage Storage => Reason switch
    {
        Reason.OneOfFew or Reason.Source => Storage.Slot,
        Reason.Cancellable => Storage.Cancellable,
        Reason.Inherited => Storage.Inherited,
        _ => Storage.List,
    };

    public bool HasArguments => Routine.Signature.Parameters.Count > 0;
}

/// <summary>How a model will be run: every choice that is made for speed, and none that can change a result.</summary>
internal sealed class Plan(ModelGraph graph, IReadOnlyList<EventPlan> events, ISet<(string From, string To)> directCalls, IReadOnlyDictionary<int, int> priorities)
{
    private readonly Dictionary<string, EventPlan> byName = events
        .Concat(graph.Composition?.Inherited.Select(signature => new EventPlan(new Routine(signature, "", default, RoutineEffects.None, graph.Place, 0), -1, Reason.Inherited, false, false)) ?? [])
        .ToDictionary(plan => plan.Name);

    public ModelGraph Graph { get; } = graph;

    public IReadOnlyList<EventPlan> Events { get; } = events;

    public IReadOnlyList<EventPlan> Slots { get; } = [.. events.Where(plan => plan.Storage == Storage.Slot)];

    /// <summary>Whether the model is small enough for all its events to be inlined into the main loop.</summary>
    public bool IsSmall => Events.Count <= Planner.FewEvents;

    /// <summary>Null if the model has no activities.</summary>
    public ScanPlan? Scan { get; } = graph.Activities.Count > 0 ? new ScanPlan(graph) : null;

    public SprintPlan? Sprint { get; set; }

    public EventPlan this[string name] => byName[name];

    /// <summary>What a trace calls the event.</summary>
    public string LabelOf(EventPlan e) => e.Activity is null ? Graph.LabelOf(e.Name) : e.Activity.End is { } end ? Graph.LabelOf(end) : Graph.LabelOf(e.Name) + " ends";

    /// <summary>Whether the edge's destination is called outright when nothing else is due.</summary>
    public bool CallsDirectly(Routine origin, Edge edge) => edge.IsImmediate && directCalls.Contains((origin.Name, edge.Destination));

    /// <summary>A priority that fits the event list, and compares with all others as the written one does.</summary>
    public int RankOf(int priority) => priorities.TryGetValue(priority, out int rank) ? rank : priority;
}
