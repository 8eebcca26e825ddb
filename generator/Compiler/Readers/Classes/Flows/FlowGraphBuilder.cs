using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Instrumenting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Turns a faultless class's sources, conditions and facilities into plain values. It comes after every copy has been made.</summary>
internal sealed class FlowGraphBuilder(DeclaredModel model, EffectAnalysis effects, Instrumenter instrumenter, ScopeTable scopes)
{
    private readonly Dictionary<string, DeclaredMember> members = model.Members.GroupBy(member => member.Variable.Name).ToDictionary(same => same.Key, same => same.Last());

    public FlowGraph Build(IReadOnlyList<DeclaredSource> sources) => new(
        sources.Select(SourceOf).ToEquatable(),
        effects.EffectsOfFlows(sources.SelectMany(source => source.Codes).Select(scoped => model.Calls.Strings[scoped.Code])),
        instrumenter.Waits.Select(ConditionOf).ToEquatable(),
        model.Members.Where(member => member.Variable.Kind == ValueKind.Facility && member.Symbol.IsStorage()).Select(member => member.Variable).ToEquatable(),
        model.Calls.Methods.Where(pair => IsOwnFlow(pair.Method)).SelectMany(pair => UsesOf(pair.Method, pair.Unit)).Distinct().ToEquatable(),
        StationUses.In(model).ToEquatable(),
        ChangesCapacities());

    private bool IsOwnFlow(IMethodSymbol method) => method.ReturnType.IsFlow() && method.ContainingType.Is(model.Probe.Model) && !model.Probe.IsGenerated(method);

    private bool IsFacility(string name) => members.TryGetValue(name, out DeclaredMember? member) && member.Variable.Kind == ValueKind.Facility;

    private IEnumerable<FlowUse> UsesOf(IMethodSymbol flow, Unit body) => body.SelfAndLambdas.SelectMany(unit =>
        unit.Reads.Where(use => IsFacility(use.Name)).Select(use => new FlowUse(flow.Name, use.Name, IsFacility: true))
            .Concat(unit.Calls.Where(call => IsOwnFlow(call.Target)).Select(call => new FlowUse(flow.Name, call.Target.Name, IsFacility: false))));

    private FlowSource SourceOf(DeclaredSource source)
    {
        // Not the method's own name, so that editing the flow does not disturb its arrivals.
        string routine = source.Method.Name + "_Source";
        Code? Rewrite(EmbeddedCode? code) => code is null ? null : instrumenter.Rewrite(code, routine, null, model.Probe);
        var place = SourcePlace.Of(source.Syntax);
        return new FlowSource(
            source.Method.Name,
            source.Kind ?? source.Method.Name,
            Every: Rewrite(source.Every),
            First: Rewrite(source.First),
            Batch: Rewrite(source.Batch),
            Limit: Rewrite(source.Limit),
            Rate: Rewrite(source.Rate),
            Scale: Rewrite(source.Scale),
            Call: Rewrite(source.Call)!,
            RateStream: source.Rate is null ? null : instrumenter.NewDraw(routine, "", "Rate", place),
            Place: place,
            Scope: scopes.IndexOf(source.Syntax));
    }

    private WaitCondition ConditionOf((WaitSite Site, string Field) wait)
    {
        Dependencies found = effects.DependenciesOf(wait.Site.Test, followsFacilities: true);
        ILookup<bool, string> isPlain = found.Reads.ToLookup(name => members.TryGetValue(name, out DeclaredMember? member)
            && member.Symbol.IsStorage() && member.Variable is { Container: Container.None, Kind: >= ValueKind.Whole and <= ValueKind.Text });

        // The warm-up changes counters and tallies without an event.
        bool isPolled = found.Unknown || found.Reads.Any(name => members.TryGetValue(name, out DeclaredMember? member) && member.Statistic?.Kind is StatisticKind.Counter or StatisticKind.Tally);
        bool isAlike = wait.Site.Locals.Count == 0 && model.Calls.Reach([new Reached(wait.Site.Test, false)])
            .All(reached => reached.Unit.UnknownCalls.Count == 0 && !reached.Unit.Operations.Exists(operation => operation.Type.IsOurs("Entity")));
        return new WaitCondition(wait.Field, wait.Site.StateType, isPlain[true].Select(name => members[name].Variable).ToEquatable(), isPlain[false].ToEquatable(), isPolled, isAlike, model.PlaceOf(wait.Site.Syntax));
    }

    private bool ChangesCapacities()
    {
        IEnumerable<Unit> later = model.Routines.Where(routine => routine.Role != RoutineRole.Start).Select(routine => model.Calls.Of(model.MethodOf(routine)))
            .Concat(model.Calls.Strings.Values).Concat(model.Calls.All.Where(unit => unit.IsDeferred || unit.Member is { IsStatic: false, DeclaredAccessibility: not Accessibility.Private } and not IMethodSymbol { MethodKind: MethodKind.Constructor }));
        return model.Calls.Reach(later.Select(unit => new Reached(unit, false))).SelectMany(reached => reached.Unit.Operations).Any(operation => operation switch
        {
            IPropertyReferenceOperation { Property: { Name: "Capacity", ContainingType: var type }, Instance: not IInstanceReferenceOperation } => type.IsOurs("Resource") && AccessRules.OfStorage(operation) != Access.Read,
            _ => operation is IInvocationOperation { TargetMethod: { Name: "Follow" } method } && method.ContainingType.IsOurs("Resource"),
        });
    }
}
