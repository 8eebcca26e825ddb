using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>
/// Answers what a piece of a model may write and what a value depends on. An unknown call may do
/// whatever the model lets outside code do: its non-private members, overrides and stored delegates.
/// </summary>
internal sealed class EffectAnalysis
{
    private readonly CallGraph graph;
    private readonly List<Reached> exposedCode;
    private readonly string[] exposedVariables;

    public EffectAnalysis(CallGraph graph, INamedTypeSymbol model, IReadOnlyList<DeclaredMember> members, IEnumerable<IMethodSymbol> routines)
    {
        this.graph = graph;
        foreach (Use use in graph.All.SelectMany(unit => unit.Escapes).Where(use => !Escapes.ContainsKey(use.Name)))
        {
            Escapes[use.Name] = use.Syntax;
        }

        // A base class may have code that is not seen.
        foreach (DeclaredMember member in members.Where(member => !member.Symbol.ContainingType.Is(model) && member.Symbol.ValueType() is { IsValueType: false }))
        {
            Escapes[member.Variable.Name] = CallGraph.DeclarationOf(member.Symbol) ?? CallGraph.DeclarationOf(model)!;
        }

        // Whoever contains a module may share what it exposes with other parts.
        foreach (DeclaredMember member in members.Where(member => model.Has("Module") && member is { Parameter: null, Symbol.DeclaredAccessibility: Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal }
            && member.Symbol.IsStorage() && member.Symbol.ValueType() is { IsValueType: false } type && !type.IsFacility()))
        {
            Escapes[member.Variable.Name] = CallGraph.DeclarationOf(member.Symbol) ?? CallGraph.DeclarationOf(model)!;
        }

        // A base module's variables change in its routines, which are not seen here.
        foreach (ISymbol member in model.SelfAndBases().SelectMany(type => type.GetMembers()).Where(member => member.IsFromBaseModule(model) && member.IsStorage()))
        {
            Escapes[member.Name] = CallGraph.DeclarationOf(model)!;
        }

        exposedVariables = [.. members.Where(member => member.Symbol.DeclaredAccessibility != Accessibility.Private && member.Symbol.IsStorage()).Select(member => member.Variable.Name)];
        Reached[] callable = [.. graph.Methods.Where(pair => IsCallableFromOutside(pair.Method, model)).Select(pair => new Reached(pair.Unit, false))];
        IEnumerable<Reached> constructing = graph.Initializers.Concat(model.InstanceConstructors.Select(graph.Of)).Select(unit => new Reached(unit, false));
        IEnumerable<Reached> running = routines.Select(Entry).Concat(graph.Strings.Values.Select(unit => new Reached(unit, true)));
        List<Reached> everything = graph.Reach(callable.Concat(constructing).Concat(running));
        IEnumerable<Reached> stored = everything.SelectMany(reached => reached.Unit.Calls.Where(call => call.IsDeferred)
            .Select(call => new Reached(graph.Of(call.Target), reached.AsCopy && call.Name is not null && graph.CanCopy(CallGraph.MemberOf(call.Target)))));
        exposedCode = graph.Reach(callable.Concat(stored).Concat(everything.Where(reached => reached.Unit.IsDeferred)));
    }

    /// <summary>For each variable whose contents have another name somewhere, a place where they get it.</summary>
    public Dictionary<string, SyntaxNode> Escapes { get; } = [];

    public Reached Entry(IMethodSymbol routine) => new(graph.Of(routine), graph.CanCopy(routine));

    public RoutineEffects EffectsOf(IMethodSymbol routine, IEnumerable<Unit> strings) =>
        EffectsOf(strings.Select(unit => new Reached(unit, true)).Prepend(Entry(routine)), CallScanner.IsOverridable(routine));

    /// <summary>A flow is code that runs later, whoever has called it. An unknown call may have started one that cannot be seen.</summary>
    public RoutineEffects EffectsOfFlows(IEnumerable<Unit> sources) =>
        EffectsOf(sources.Select(unit => new Reached(unit, true)).Concat(exposedCode), graph.All.Any(unit => unit.UnknownCalls.Count > 0));

    private RoutineEffects EffectsOf(IEnumerable<Reached> roots, bool isOpen)
    {
        List<Reached> reached = graph.Reach(roots);
        string[] open = [];
        if (isOpen || reached.Exists(next => next.Unit.UnknownCalls.Count > 0))
        {
            reached.AddRange(exposedCode);
            open = exposedVariables;
        }

        string[] replaces = [.. reached.SelectMany(next => next.Unit.Assigns).Select(use => use.Name), .. open];
        string[] untracked =
        [
            .. replaces,
            .. reached.SelectMany(next => next.Unit.Mutates).Select(use => use.Name),
            .. reached.Where(next => !next.AsCopy).SelectMany(next => next.Unit.ElementWrites).Select(write => write.Name),
        ];
        IEnumerable<string> elements = reached.SelectMany(next => next.Unit.ElementWrites).Select(write => write.Name);
        (string Name, Direction Direction)[] moves =
        [
            .. reached.SelectMany(next => next.Unit.Assigns.Concat(next.Unit.Mutates)).Select(use => (use.Name, use.Direction)),
            .. reached.SelectMany(next => next.Unit.ElementWrites).Select(write => (write.Name, write.Direction)),
            .. open.Select(name => (name, Direction.Either)),
        ];
        EquatableArray<string> Moved(Direction way) => moves.Where(move => (move.Direction & way) != 0).Select(move => move.Name).ToSortedSet();
        return new RoutineEffects(untracked.Concat(elements).ToSortedSet(), untracked.ToSortedSet(), replaces.ToSortedSet()) { Raises = Moved(Direction.Up), Lowers = Moved(Direction.Down) };
    }

    public Dependencies DependenciesOf(DeclaredMember member) => member.Symbol switch
    {
        IPropertySymbol { GetMethod: { } getter } property when !property.IsStorage() => DependenciesOf(graph.Of(getter)) switch
        {
            var found when member.Variable is { Container: not Container.None } or { Kind: ValueKind.Queue } => found with { Unknown = true },
            var found => found with { Unknown = found.Unknown || CallScanner.IsOverridable(property) || property.DeclaringSyntaxReferences.IsEmpty },
        },
        _ => new Dependencies(new([member.Variable.Name]), Escapes.ContainsKey(member.Variable.Name)),
    };

    /// <param name="followsFacilities">Whether the asker learns of a facility's changes as the model runs.</param>
    public Dependencies DependenciesOf(Unit root, bool followsFacilities = false)
    {
        Unit[] units = [.. graph.Reach([new Reached(root, false)]).Select(reached => reached.Unit)];
        EquatableArray<string> reads = units.SelectMany(unit => unit.Reads).Select(use => use.Name).ToSortedSet();
        return new Dependencies(reads, reads.Any(Escapes.ContainsKey) || units.Any(unit => unit.ReadsElsewhere || (unit.UsesFacility && !followsFacilities) || unit.UnknownCalls.Count > 0 || unit.BuiltIns.Count > 0));
    }

    private static bool IsCallableFromOutside(IMethodSymbol method, INamedTypeSymbol model) =>
        method.MethodKind != MethodKind.Constructor
        && (CallScanner.IsOverridable(method) || method.IsOverride || !method.ExplicitInterfaceImplementations.IsEmpty
            || (method.DeclaredAccessibility != Accessibility.Private && method.ContainingType.SelfAndContainers().Any(type => type.Is(model))));
}
