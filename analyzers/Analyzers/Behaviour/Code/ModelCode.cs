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

    public List<EdgeCode> Edges { get; } = [];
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
        Events = [.. graph.Events.Select((routine, i) => new RoutineCode(i, routine.Name, graph.LabelOf(routine.Name), routine.Place))];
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
        Dictionary<string, DeclaredRoutine> routines = declared.Routines.ToDictionary(routine => routine.Method.Name);
        foreach ((RoutineCode code, Routine routine) in Routines.Zip(graph.Events.Prepend(graph.Start), (code, routine) => (code, routine!)).Where(pair => pair.Item2 is not null))
        {
            code.Edges.AddRange(routine.Edges.Select((edge, i) => new EdgeCode(code, i, edge)));
            translation.Routine(code, declared.MethodOf(routines[routine.Name]), [.. edges[routine.Name]]);
        }

        Invariants = [.. declared.Probe.Model.GetMembers().OfType<IPropertySymbol>().Where(property => property.Has("Invariant"))
            .Select(property => new InvariantCode(graph.LabelOf(property.Name), SourcePlace.Of(property), translation.Getter(property)))];
        ComputedStatistics = [.. declared.Members.Where(member => member.Statistic is { IsComputed: true }).Select(member => translation.Getter((IPropertySymbol)member.Symbol))];
    }

    public IReadOnlyList<GlobalVariable> Globals { get; }

    /// <summary>The initializers and the constructor.</summary>
    public Procedure Construction { get; }

    public RoutineCode Start { get; }

    public IReadOnlyList<RoutineCode> Events { get; }

    public IEnumerable<RoutineCode> Routines => Events.Prepend(Start);

    public IReadOnlyList<InvariantCode> Invariants { get; }

    public IReadOnlyList<Node> ComputedStatistics { get; }

    public SourcePlace PlaceOf(Node node) => node.Syntax is { } syntax ? model.PlaceOf(syntax) : node.Edge?.Edge.Place ?? model.Graph.Place;

    /// <summary>The variables that any event may change, whether or not its code can be followed.</summary>
    public HashSet<string> NamesChangedByEvents() => [.. model.Graph.Events.SelectMany(routine => routine.Effects.Writes).Concat(model.Effects.Escapes.Keys)];

    public IEnumerable<string> NamesChangedAtStart() => model.Graph.Start?.Effects.Writes ?? default;
}
