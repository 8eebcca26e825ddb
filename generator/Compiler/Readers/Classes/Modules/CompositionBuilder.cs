using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Instrumenting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Turns a faultless class's parts, connections and states into plain values.</summary>
internal sealed class CompositionBuilder(DeclaredModel model, DeclaredComposition declared, Instrumenter instrumenter, ScopeTable scopes)
{
    public Composition Build(IEnumerable<Routine> overrides) => new(
        declared.Parts.Select(PartOf).ToEquatable(),
        declared.Connections.Select(ConnectionOf).ToEquatable(),
        model.Probe.Model.GetMembers().OfType<IMethodSymbol>().Where(method => method.Has("Input") && !method.IsOverride).Select(ModuleSymbols.SignatureOf).ToEquatable(),
        declared.States is { } states ? StatesOf(states) : null,
        declared.Inherited.Select(routine => routine.Signature).ToEquatable(),
        overrides.ToEquatable(),
        ReachesIntoParts(),
        new InstantSteps(model.Probe.Model).Describe());

    // Reading a number from another module is harmless. Anything else might change it.
    private static bool MayChange(IOperation module) => module.Parent switch
    {
        IMemberReferenceOperation { Type: var type } member and not IMethodReferenceOperation =>
            AccessRules.OfStorage(member) != Access.Read || !(type is { IsValueType: true } or { SpecialType: SpecialType.System_String } || type.IsModule() || type.IsFacility() || OnlyReads(member)),
        _ => module.Parent is IInvocationOperation or IMethodReferenceOperation || LosesItsType(module),
    };

    private static bool OnlyReads(IOperation member) => member.Parent is IPropertyReferenceOperation or IArrayElementReferenceOperation
        && (member.Parent.Type is { IsValueType: true } || member.Parent.Type.IsModule() || member.Parent.Type.IsFacility()) && AccessRules.OfStorage(member.Parent) == Access.Read;

    private static bool LosesItsType(IOperation module) => module.Parent is IConversionOperation conversion && !conversion.Type.IsModule() && conversion.Parent is not IBinaryOperation;

    private Code? Rewrite(EmbeddedCode? code, string routine) => code is null ? null : instrumenter.Rewrite(code, routine, null, model.Probe);

    private PartField PartOf(DeclaredPart part) => new(
        VariableReader.Read(part.Field, part.Field.Type, out _),
        part.Type.WithNullableAnnotation(NullableAnnotation.None).ToCode(),
        part.Type.Name,
        SurfaceReader.CanCreate(part.Type) && part.Type.InstanceConstructors.Any(constructor =>
            constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams) && constructor.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal),
        Rewrite(part.Count, part.Field.Name),
        scopes.IndexOf(part.Field.DeclaringSyntaxReferences[0].GetSyntax()));

    private Connection ConnectionOf(DeclaredConnection connection)
    {
        string name = $"{connection.From.Part?.Field.Name}_{connection.From.Port.Name}_{connection.To.Part?.Field.Name}_{connection.To.Port.Name}";
        PortPath PathOf(DeclaredEnd end) => new(end.Part?.Label, end.Part is { IsArray: true }, Rewrite(end.Index, name), end.Port.Name);
        return new Connection(
            PathOf(connection.From),
            PathOf(connection.To),
            connection.Loops.Select(loop => new ConnectionLoop(loop.Variable, Rewrite(loop.Range, name)!)).ToEquatable(),
            Rewrite(connection.Condition, name),
            Rewrite(connection.Delay, name),
            connection.Message,
            SourcePlace.Of(connection.Syntax),
            scopes.IndexOf(connection.Syntax));
    }

    private StateGraph StatesOf(DeclaredStates states)
    {
        EquatableArray<Code> Calls(string state, bool isEntry) => states.Actions.Where(action => action.State == state && action.IsEntry == isEntry).Select(action => Rewrite(action.Call.Code, state)!).ToEquatable();
        Graph.Timer? TimerOf(string state) => states.Transitions.FirstOrDefault(transition => transition.IsTimeout && transition.From == state) is { } timeout
            ? new(timeout.Trigger.Method.Name, Rewrite(timeout.Time, timeout.Trigger.Method.Name)!, timeout.At is not null, timeout.Priority, scopes.IndexOf(timeout.Syntax))
            : null;
        Dictionary<(string, string), string> streams = states.Transitions.Where(transition => transition.Probability is not null).GroupBy(transition => (transition.Trigger.Method.Name, transition.From))
            .ToDictionary(branches => branches.Key, branches => instrumenter.NewDraw(branches.Key.Name, branches.Key.From, "Choice", SourcePlace.Of(branches.First().Syntax)));
        return new StateGraph(
            VariableReader.Read(states.Field, states.Field.Type, out _),
            states.States.Select(state => new StateNode(state.Name, Calls(state.Name, true), Calls(state.Name, false), TimerOf(state.Name))).ToEquatable(),
            states.Transitions.Select(transition => transition.Trigger.Method.Name is var trigger ? new StateTransition(
                trigger,
                transition.IsTimeout,
                transition.From,
                transition.To,
                Rewrite(transition.Condition, trigger),
                Rewrite(transition.Probability, trigger),
                streams.TryGetValue((trigger, transition.From), out string? stream) ? stream : null,
                Rewrite(transition.Then, trigger)) : null!).ToEquatable(),
            scopes.IndexOf(states.Field.DeclaringSyntaxReferences[0].GetSyntax()));
    }

    // The start routine may set its parts up as it likes, but what it hands on may be used at any time.
    private bool ReachesIntoParts()
    {
        CallGraph calls = model.Calls;
        IEnumerable<Unit> roots = model.Routines.Where(routine => routine.Role is not (RoutineRole.Start or RoutineRole.Finish)).Select(routine => calls.Of(model.MethodOf(routine)))
            .Concat(calls.Strings.Values).Concat(calls.All.Where(unit => unit.IsDeferred || unit.Member is { IsOverride: true } or { IsVirtual: true }));
        static bool IsOther(IOperation operation) => operation.Type.IsModule() && operation is not IInstanceReferenceOperation;
        return calls.Reach(roots.Select(unit => new Reached(unit, false))).SelectMany(reached => reached.Unit.Operations).Any(operation => IsOther(operation) && MayChange(operation))
            || calls.All.SelectMany(unit => unit.Operations).Any(operation => operation.Type.IsModule() && (LosesItsType(operation) || operation.Parent is IMethodReferenceOperation { Parent.Parent: not IArgumentOperation }));
    }
}
