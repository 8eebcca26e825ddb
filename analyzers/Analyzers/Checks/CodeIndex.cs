using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>A model's code, sorted by when it runs, for the checks that read it without exploring.</summary>
internal sealed class CodeIndex
{
    private readonly InspectedModel model;
    private readonly CancellationToken cancellation;
    private readonly ILookup<DeclaredRoutine, DeclaredEdge> edges;
    private readonly ILookup<DeclaredRoutine, DeclaredActivity> activities;
    private readonly Dictionary<Unit, EmbeddedCode> strings;
    private readonly Dictionary<DeclaredRoutine, Unit> bodies;

    public CodeIndex(InspectedModel model, CancellationToken cancellation)
    {
        this.model = model;
        this.cancellation = cancellation;
        edges = Declared.Edges.ToLookup(edge => edge.Origin);
        activities = Declared.Activities.ToLookup(activity => activity.Routine);
        strings = Calls.Strings.ToDictionary(pair => pair.Value, pair => pair.Key);
        bodies = Declared.Routines.ToDictionary(routine => routine, routine => Calls.Of(Declared.MethodOf(routine)));
        Events = [.. Declared.Routines.Where(routine => routine.Role == RoutineRole.Event)];
        Construction = [.. Calls.Initializers.Where(unit => InitializedBy(unit)?.IsStatic != true), .. Type.InstanceConstructors.Select(Calls.Of)];
        IEnumerable<Unit> observers = Type.GetMembers().OfType<IPropertySymbol>()
            .Where(property => property.Has("TimeAverage") || property.Has("Result") || property.Has("Counter") || property.Has("Invariant")).SelectMany(Calls.UnitsOf);
        Running = Reach([.. Construction, .. bodies.Values, .. strings.Keys, .. observers]);
        IsWhole = !OperationsIn(Calls.All).Any(operation => operation is IInvalidOperation or IDynamicInvocationOperation or IDynamicMemberReferenceOperation);
        Flow = new EventFlow(this, observers);
    }

    public ModelGraph Graph => model.Graph;

    public DeclaredModel Declared => model.Declared;

    public EffectAnalysis Effects => model.Effects;

    public CallGraph Calls => Declared.Calls;

    public INamedTypeSymbol Type => Declared.Probe.Model;

    public IReadOnlyList<DeclaredRoutine> Events { get; }

    /// <summary>The routines that run in the course of a run: the events, and the beginnings of activities.</summary>
    public IEnumerable<DeclaredRoutine> Steps => Declared.Routines.Where(routine => routine.Role is RoutineRole.Event or RoutineRole.Activity);

    /// <summary>The initializers and constructors of a model object.</summary>
    public IReadOnlyList<Unit> Construction { get; }

    /// <summary>What a run's routines, strings, statistics and construction lead to. A <c>Main</c> in the model's class is not among it.</summary>
    public IReadOnlyList<Unit> Running { get; }

    /// <summary>Whether every name in the code is bound. If not, nothing can be said to be missing from it.</summary>
    public bool IsWhole { get; }

    public EventFlow Flow { get; }

    /// <summary>The conditions of edges and activities, and the one that ends a run.</summary>
    public IEnumerable<EmbeddedCode> Conditions => Declared.Edges.Select(edge => edge.Condition).Concat(Declared.Activities.Select(activity => activity.Condition)).Append(Declared.StopWhen).OfType<EmbeddedCode>();

    public static ISymbol? InitializedBy(Unit unit) => unit.Operations.FirstOrDefault() switch
    {
        IFieldInitializerOperation field => field.InitializedFields[0],
        IPropertyInitializerOperation property => property.InitializedProperties[0],
        _ => null,
    };

    public static bool IsInTable(ISymbol symbol) => symbol.Locations is [var place, ..] && CellMap.SourceOf(place) is not null;

    public IEnumerable<DeclaredEdge> EdgesOf(DeclaredRoutine routine) => edges[routine];

    /// <summary>A routine's body, and the strings of its edges and its activity.</summary>
    public IEnumerable<Unit> UnitsOf(DeclaredRoutine routine) =>
        edges[routine].SelectMany(edge => edge.Codes).Concat(activities[routine].SelectMany(activity => activity.Codes)).Select(code => Calls.Strings[code]).Prepend(bodies[routine]);

    public IOperation? OperationOf(EmbeddedCode? code) => code is null ? null : Calls.Strings[code].Operations.FirstOrDefault();

    public List<Unit> Reach(IEnumerable<Unit> roots, bool withDeferred = true) =>
        Calls.Reach(roots.Select(unit => new Reached(unit, false)), withDeferred).ConvertAll(reached => reached.Unit);

    public IEnumerable<IOperation> OperationsIn(IEnumerable<Unit> units) => units.SelectMany(unit =>
    {
        cancellation.ThrowIfCancellationRequested();
        return unit.Operations;
    });

    /// <summary>Whether the operation calls a built-in or a generated method of this kind.</summary>
    public bool IsBuiltIn(IOperation? operation, BuiltInKind kind) =>
        operation is IInvocationOperation { TargetMethod: var method } && CallScanner.IsBuiltIn(Declared.Probe, method) && CallScanner.KindOf(method).Kind == kind;

    public bool IsDraw(IOperation? operation) =>
        IsBuiltIn(operation, BuiltInKind.Draw) || (operation is IInvocationOperation call && call.TargetMethod.ContainingType.IsOurs("RandomStream"));

    public bool IsClock(IOperation operation) => operation is IPropertyReferenceOperation { Property: { Name: "Now" } clock } && CallScanner.IsBuiltIn(Declared.Probe, clock);

    /// <summary>Whether the method is an event or an activity. One that is only an end may also be called.</summary>
    public bool IsEvent(ISymbol method) => method.ContainingType.OriginalDefinition.Is(Type) && (method.Has("Event") || method.Has("Activity"));

    /// <summary>The user's name for a member, in quotes.</summary>
    public string Quoted(string member) => $"'{Graph.LabelOf(member)}'";

    public SourcePlace PlaceOf(SyntaxNode node) => model.PlaceOf(node);

    /// <summary>The text in a table that an operation of a unit was made from, or null in C#.</summary>
    public string? CellTextOf(Unit unit, IOperation operation) =>
        strings.TryGetValue(unit, out EmbeddedCode? code) ? code.Source.CellText : CellMap.SourceOf(operation.Syntax.GetLocation())?.Text;
}
