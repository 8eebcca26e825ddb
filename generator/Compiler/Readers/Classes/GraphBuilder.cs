using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Instrumenting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Turns a faultless model's symbols into plain values.</summary>
internal sealed class GraphBuilder
{
    private readonly DeclaredModel model;
    private readonly ScopeTable scopes = new();
    private readonly EffectAnalysis effects;
    private readonly Instrumenter instrumenter;
    private readonly Statistic[] statistics;
    private readonly ActivityBuilder activities;

    public GraphBuilder(DeclaredModel model)
    {
        this.model = model;
        IMethodSymbol[] methods = [.. model.Routines.Select(model.MethodOf)];
        effects = new EffectAnalysis(model.Calls, model.Probe.Model, model.Members, methods);
        statistics = [.. model.Members.SelectMany(StatisticsOf)];
        activities = new ActivityBuilder(model, effects);
        HashSet<string> watched = [.. activities.WatchedArrays.Select(array => array.Name)];
        HashSet<string> tracked = [.. statistics.Where(statistic => statistic.IsTrackedArray).Select(statistic => statistic.Name), .. watched];
        IEnumerable<Reached> roots = methods.Select(effects.Entry).Concat(model.Calls.Strings.Values.Select(unit => new Reached(unit, true)));
        instrumenter = new Instrumenter(model.Calls, new Names(model.Surface.Prefix, NamedStreams), tracked, watched, roots);
    }

    private EquatableArray<string> NamedStreams => model.Edges.Select(edge => edge.Stream).OfType<string>().ToSortedSet();

    public static (double Until, double Warmup) DefaultRun(AttributeData attribute) =>
        (attribute.Named("Until") as double? ?? double.PositiveInfinity, attribute.Named("Warmup") as double? ?? 0);

    public InspectedModel Build(List<Problem> problems)
    {
        int mainScope = scopes.IndexOf(model.Attribute.ApplicationSyntaxReference!.GetSyntax());
        EquatableArray<MemberCopy> copies = model.Probe.Model.GetMembers().Where(instrumenter.IsCopied).Select(member => CopyOf(member, null)).ToEquatable();
        ILookup<DeclaredRoutine, DeclaredEdge> edges = model.Edges.ToLookup(edge => edge.Origin);
        ILookup<RoutineRole, Routine> routines = model.Routines.ToLookup(routine => routine.Role, routine => RoutineOf(routine, [.. edges[routine]]));
        HashSet<string> changed = [.. routines[RoutineRole.Event].Concat(routines[RoutineRole.Activity]).SelectMany(routine => routine.Effects.Writes)];
        var sprints = new SprintReader(model, effects, instrumenter, changed);
        IEnumerable<Routine> WithSprints(RoutineRole role) => model.Routines.Where(routine => routine.Role == role)
            .Zip(routines[role], (declared, routine) => routine with { Sprint = sprints.Read(declared, [.. edges[declared]], EdgeOf, CopyOf) });
        StopCondition? stopWhen = model.StopWhen is { } code
            ? new StopCondition(instrumenter.Rewrite(code, "StopWhen", null, model.Probe), mainScope, effects.DependenciesOf(model.Calls.Strings[code]))
            : null;
        BuiltInUse[] builtIns = [.. model.Calls.All.SelectMany(unit => unit.BuiltIns)];
        (double until, double warmup) = DefaultRun(model.Attribute);
        var graph = new ModelGraph
        {
            Surface = model.Surface,
            Place = SourcePlace.Of(model.Probe.Model),
            Until = until,
            Warmup = warmup,
            StopWhen = stopWhen,
            CanStop = stopWhen is not null || builtIns.Any(use => use.Kind == BuiltInKind.Stop),
            Start = routines[RoutineRole.Start].FirstOrDefault(),
            Finish = routines[RoutineRole.Finish].FirstOrDefault(),
            Events = WithSprints(RoutineRole.Event).ToEquatable(),
            Activities = model.Activities.Zip(WithSprints(RoutineRole.Activity), (declared, begin) => activities.Build(declared, begin, instrumenter, sprints)).ToEquatable(),
            Composition = model.Composition is not { } composition ? null : new CompositionBuilder(model, composition, instrumenter, scopes).Build(routines[RoutineRole.Override]) with
            {
                Flows = model.Surface.Module!.HasFlows ? new FlowGraphBuilder(model, effects, instrumenter, scopes).Build(composition.Sources) : null,
            },
            Scan = ActivityReader.RuleOf(model.Attribute),
            WatchedArrays = activities.WatchedArrays,
            Parameters = model.Members.Select(member => member.Parameter).OfType<Parameter>().ToEquatable(),
            Statistics = statistics.ToEquatable(),
            Invariants = model.Members.Where(member => member.IsInvariant).Select(member => new Invariant(member.Symbol.Name, member.Variable.Place)).ToEquatable(),
            Variables = TracedVariables(changed),
            Draws = instrumenter.Draws.ToEquatable(),
            NamedStreams = NamedStreams,
            StreamMembers = model.Members.Where(member => member.Variable.Kind == ValueKind.Stream && member.Symbol.IsStorage()).Select(member => member.Variable).ToEquatable(),
            OwnStreams = model.Members.Where(member => member.Symbol.ValueType().IsRandomInput() || (member is { Variable: { Kind: ValueKind.Stream, Container: Container.None }, Symbol: IFieldSymbol { IsReadOnly: true } }
                && CallGraph.DeclarationOf(member.Symbol) is VariableDeclaratorSyntax { Initializer.Value: BaseObjectCreationExpressionSyntax }
                && !model.Calls.All.SelectMany(unit => unit.Assigns).Any(use => use.Name == member.Symbol.Name))).Select(member => member.Symbol.Name).ToEquatable(),
            Copies = copies,
            CodedEdges = builtIns.Where(use => use.Kind is BuiltInKind.Schedule or BuiltInKind.Cancel)
                .Select(use => new CodedEdge(use.Kind == BuiltInKind.Schedule ? EdgeAction.Schedule : EdgeAction.Cancel, use.Name, use.HasArguments))
                .Concat(UnboundCancels()).Distinct().ToEquatable(),
            Labels = model.Members.Select(member => member.Symbol).Concat(model.Routines.Select(routine => routine.Method))
                .Select(member => member.Attribute("Name") is { ConstructorArguments: [{ Value: string text }] } ? new Label(member.Name, Literals.Comment(text)) : null)
                .OfType<Label>().OrderBy(label => label.Member, StringComparer.Ordinal).ToEquatable(),
            Scopes = scopes.Scopes.ToEquatable(),
        };
        problems.AddRange(SlowWays.Of(graph, name => effects.Escapes.TryGetValue(name, out SyntaxNode? node) ? model.PlaceOf(node) : null));
        return new InspectedModel(graph, model, effects);
    }

    // A call does not bind if it involves what another generator will add, but it must still work.
    private IEnumerable<CodedEdge> UnboundCancels()
    {
        HashSet<string> names = [.. model.Calls.All.SelectMany(unit => unit.UnknownCalls).SelectMany(node => node.DescendantTokens()).Select(token => token.ValueText)];
        return model.Surface.CodedEvents.Concat(model.Surface.CodedActivities).Where(e => names.Contains("Cancel" + e.Name)).Select(e => new CodedEdge(EdgeAction.Cancel, e.Name, false));
    }

    private IEnumerable<Statistic> StatisticsOf(DeclaredMember member)
    {
        if (member.Statistic is { } statistic)
        {
            yield return statistic.Kind == StatisticKind.TimeAverage ? statistic with { Dependencies = effects.DependenciesOf(member) } : statistic;
        }

        if (member.IsReportingQueue)
        {
            yield return new Statistic(StatisticKind.Queue, member.Variable);
        }
    }

    private MemberCopy CopyOf(ISymbol member, SprintForm? sprint)
    {
        string text = instrumenter.Copy(member, sprint, out SyntaxNode first);
        return new MemberCopy(member.Name, text, SourcePlace.Of(first), scopes.IndexOf(first));
    }

    private Routine RoutineOf(DeclaredRoutine routine, DeclaredEdge[] edges)
    {
        IMethodSymbol method = model.MethodOf(routine);
        DeclaredStates? states = method.GetAttributes().Any(StateReader.IsTransition) ? model.Composition?.States : null;
        IEnumerable<Unit> strings = edges.SelectMany(edge => edge.Codes).Concat(states?.Codes.Select(scoped => scoped.Code) ?? []).Append(model.StopWhen)
            .OfType<EmbeddedCode>().Select(code => model.Calls.Strings[code]);
        RoutineEffects found = effects.EffectsOf(method, strings);
        return new Routine(
            routine.Signature,
            instrumenter.CalleeOf(method),
            edges.Select(edge => EdgeOf(edge, null)).ToEquatable(),
            states is null ? found : found.AndSets(states.Field.Name),
            SourcePlace.Of(method.PartialImplementationPart ?? method),
            scopes.IndexOf(edges.FirstOrDefault()?.Syntax ?? routine.Syntax))
        {
            IsOverridable = model.Surface.Module is { IsOpen: true } && routine.Role is RoutineRole.Start or RoutineRole.Event && CallScanner.IsOverridable(method),
            IsInheritable = RoutineReader.IsInheritable(method),
        };
    }

    private Edge EdgeOf(DeclaredEdge edge, SprintForm? sprint)
    {
        Code? Rewrite(EmbeddedCode? code) => code is null ? null : instrumenter.Rewrite(code, edge.Origin.Method.Name, edge, model.Probe, sprint);
        var read = new Edge(edge.Action, edge.Destination.Method.Name, Rewrite(edge.Condition), Rewrite(edge.Delay), Rewrite(edge.Arguments), edge.Priority, SourcePlace.Of(edge.Syntax));
        return edge.IsDuration ? activities.ToInstance(edge, read) : read;
    }

    // Inputs and tables of data are not state. Computed properties are left out because tracing must run none of the user's code.
    private EquatableArray<Variable> TracedVariables(HashSet<string> changed)
    {
        return model.Members.Where(member => member.Symbol.IsStorage() && member switch
        {
            { Variable.Container: Container.Sequence or Container.Dictionary } => false,
            { Variable.Kind: ValueKind.Queue } => member.Statistic is not null,
            { Variable.Kind: < ValueKind.Whole or > ValueKind.Text } => false,
            { Statistic: not null } => true,
            { Parameter: null, Variable: { Container: Container.None, IsWritable: true } } => true,
            { Parameter: null, Variable.Container: Container.Array } when effects.Escapes.ContainsKey(member.Variable.Name) => true,
            _ => changed.Contains(member.Variable.Name),
        }).Select(member => member.Variable).ToEquatable();
    }
}
