using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

/// <summary>A field or automatic property. Its number is also that of its place in a state.</summary>
/// <param name="IsInput">Whether a run can start with another value in it.</param>
internal sealed record GlobalVariable(string Name, string Label, bool IsInput, bool IsAveraged, bool IsFlag, SourcePlace Place);

/// <param name="Position">Its place among its origin's edges.</param>
internal sealed class EdgeCode(RoutineCode origin, int position, Edge edge)
{
    public RoutineCode Origin { get; } = origin;

    public int Position { get; } = position;

    public Edge Edge { get; } = edge;

    public Node? Condition { get; set; }

    public Node Action { get; set; } = Node.Nothing;

    /// <summary>The action under its condition.</summary>
    public Node Whole { get; set; } = Node.Nothing;
}

/// <param name="number">The event's number, or -1 for the start routine.</param>
internal sealed class RoutineCode(int number, string name, string label, SourcePlace place)
{
    public int Number { get; } = number;

    public SourcePlace Place { get; } = place;

    public string Name { get; } = name;

    public string Label { get; } = label;

    public Procedure Procedure { get; } = new();

    /// <summary>What it does, without the test of whether the run should stop.</summary>
    public Node Work { get; set; } = Node.Nothing;

    /// <summary>An activity's duration is not among them.</summary>
    public List<EdgeCode> Edges { get; } = [];

    /// <summary>The activity whose beginning it is, if any.</summary>
    public ActivityCode? Activity { get; set; }
}

internal sealed record InvariantCode(string Label, SourcePlace Place, Node Test);

/// <summary>A whole model in the checks' own language.</summary>
internal sealed class ModelCode
{
    private readonly InspectedModel model;

    public ModelCode(InspectedModel model, CancellationToken cancellation)
    {
        this.model = model;
        ModelGraph graph = model.Graph;
        DeclaredModel declared = model.Declared;
        Routine[] written = [.. graph.Events, .. graph.Activities.Select(activity => activity.Begin)];
        List<RoutineCode> events = [.. written.Select((routine, i) => new RoutineCode(i, routine.Name, graph.LabelOf(routine.Name), routine.Place))];
        Activities = ActivitiesOf(graph, events);
        Events = events;
        Start = new RoutineCode(-1, graph.Start?.Name ?? "Start", graph.LabelOf(graph.Start?.Name ?? "Start"), graph.Start?.Place ?? graph.Place);
        ISymbol[] storage = [.. declared.Members.Select(member => member.Symbol).Where(symbol => symbol.IsStorage())
            .Concat(declared.Probe.Model.GetMembers().Where(member => member is IFieldSymbol { IsStatic: true, IsReadOnly: true, IsImplicitlyDeclared: false } && !declared.Probe.IsGenerated(member)))];
        Globals = [.. storage.Select(symbol => new GlobalVariable(
            symbol.Name,
            graph.LabelOf(symbol.Name),
            symbol.Has("Parameter") || (symbol.DeclaredAccessibility != Accessibility.Private && symbol is not (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true })),
            symbol.Has("TimeAverage"),
            symbol.ValueType() is { SpecialType: SpecialType.System_Boolean } or IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Boolean },
            SourcePlace.Of(symbol)))];

        var translation = new Translation(model, storage, Events, cancellation);
        Construction = translation.Construction();
        ILookup<string, DeclaredEdge> edges = declared.Edges.ToLookup(edge => edge.Origin.Method.Name);
        ILookup<string, DeclaredActivity> activities = declared.Activities.ToLookup(activity => activity.Routine.Method.Name);
        Dictionary<string, DeclaredRoutine> routines = declared.Routines.ToDictionary(routine => routine.Method.Name);
        foreach ((RoutineCode code, Routine routine) in Routines.Zip(written.Prepend(graph.Start), (code, routine) => (code, routine!)).Where(pair => pair.Item2 is not null))
        {
            code.Edges.AddRange(routine.Edges.Where(edge => !edge.IsDuration).Select((edge, i) => new EdgeCode(code, i, edge)));
            translation.Routine(code, declared.MethodOf(routines[routine.Name]), [.. edges[routine.Name].Where(edge => !edge.IsDuration)], activities[routine.Name].FirstOrDefault());
        }

        Invariants = [.. declared.Probe.Model.GetMembers().OfType<IPropertySymbol>().Where(property => property.Has("Invariant"))
            .Select(property => new InvariantCode(graph.LabelOf(property.Name), SourcePlace.Of(property), translation.Getter(property)))];
        ComputedStatistics = [.. declared.Members.Where(member => member.Statistic is { IsComputed: true }).Select(member => translation.Getter((IPropertySymbol)member.Symbol))];
    }

    public IReadOnlyList<GlobalVariable> Globals { get; }

    /// <summary>The initializers and the constructor.</summary>
    public Procedure Construction { get; }

    public RoutineCode Start { get; }

    /// <summary>The events, with the beginnings and ends of the activities.</summary>
    public IReadOnlyList<RoutineCode> Events { get; }

    /// <summary>In the order written.</summary>
    public IReadOnlyList<ActivityCode> Activities { get; }

    public ScanRule Scan => model.Graph.Scan;

    public IEnumerable<RoutineCode> Routines => Events.Prepend(Start);

    public IReadOnlyList<InvariantCode> Invariants { get; }

    public IReadOnlyList<Node> ComputedStatistics { get; }

    public SourcePlace PlaceOf(Node node) => node.Syntax is { } syntax ? model.PlaceOf(syntax) : node.Edge?.Edge.Place ?? model.Graph.Place;

    /// <summary>The variables that any event may change, whether or not its code can be followed.</summary>
    public HashSet<string> NamesChangedByEvents() => [.. Changes.DuringRun(model.Graph).Concat(model.Effects.Escapes.Keys)];

    public IEnumerable<string> NamesChangedAtStart() => model.Graph.Start?.Effects.Writes ?? default;

    // Adds an end for each activity that has none.
    private static List<ActivityCode> ActivitiesOf(ModelGraph graph, List<RoutineCode> events)
    {
        Dictionary<string, RoutineCode> byName = events.ToDictionary(routine => routine.Name);
        HashSet<string> cancelled = [.. graph.Routines.SelectMany(routine => routine.Edges).Where(edge => edge.Action != EdgeAction.Schedule).Select(edge => edge.Destination),
            .. graph.CodedEdges.Where(edge => edge.Action != EdgeAction.Schedule).Select(edge => edge.Destination)];
        foreach (Activity activity in graph.Activities)
        {
            RoutineCode begin = byName[activity.Name];
            events.AddRange(activity.End is null ? [new RoutineCode(events.Count, begin.Name + " ends", begin.Label + " ends", begin.Place)] : []);
            begin.Activity = new ActivityCode(begin, activity.End is null ? events[^1] : byName[activity.End], activity.Begin.Signature.Parameters.Count, activity.Priority, activity.Condition)
            {
                IsCancelled = cancelled.Contains(activity.Name),
            };
        }

        foreach (ActivityCode[] choice in Choices.Group(graph.Activities).Select(group => group.Select(activity => byName[activity.Name].Activity!).ToArray()))
        {
            Array.ForEach(choice, activity => activity.Choice = choice);
        }

        return [.. graph.Activities.Select(activity => byName[activity.Name].Activity!)];
    }
}
