using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Flows;

internal sealed partial class PathWalker
{
    private static ISymbol? LocalOf(IOperation? value) => (value as ILocalReferenceOperation)?.Local;

    private static string NameOf(IOperation resource) => resource.Syntax.ToString().Replace("this.", "");

    private static bool IsFixed(IOperation resource) => resource switch
    {
        IFieldReferenceOperation { Field.IsReadOnly: true } field => UnitScanner.IsThis(field.Instance),
        IArrayElementReferenceOperation element => IsFixed(element.ArrayReference) && element.Indices.All(index => index.ConstantValue.HasValue),
        _ => false,
    };

    private static bool IsGiven(IInvocationOperation call, string parameter) => call.Arguments.Any(argument => argument.Parameter?.Name == parameter && argument.ArgumentKind == ArgumentKind.Explicit);

    // A grant that goes anywhere else may be released there.
    private static FlowPath Escaped(FlowPath path, IOperation place) =>
        path.Without(held => held.Grant is not null && place.DescendantsAndSelf().Any(part => LocalOf(part).Is(held.Grant)));

    private static FlowPath Disposed(FlowPath path, IEnumerable<IOperation> scopes) =>
        scopes.Aggregate(path, (next, scope) => Escaped(next, scope).Without(held => scope.Syntax.Contains(held.Seize)));

    private static IEnumerable<FlowPath> Test(FlowPath path, IOperation grant, bool isGranted)
    {
        bool IsMeant(Holding held) => grant.Syntax.Contains(held.Seize) || (held.Grant is not null && held.Grant.Is(LocalOf(grant)));
        return isGranted ? [path] : path.Held.Exists(held => IsMeant(held) && !held.MayBeRefused) ? [] : [path.Without(IsMeant)];
    }

    private static IEnumerable<IOperation> ClaimsOf(IInvocationOperation call) => call.Instance is { } resource ? [resource] : call.Arguments[0].Value.Descendants()
        .Where(part => part.Type is INamedTypeSymbol { Arity: 0 } && (part.Type.IsOurs("Resource") || part.Type.IsOurs("ResourceSet")) && part is not IConversionOperation && part.Parent is IConversionOperation or IInvocationOperation);

    private IEnumerable<FlowPath> Apply(IOperation operation, FlowPath path) => operation switch
    {
        IAwaitOperation { Operation: IInvocationOperation { TargetMethod: { Name: "Seize" or "SeizeAll" or "Use" } method } call } when method.ContainingType.IsFacility() => [Seize(call, operation, path)],
        IInvocationOperation { TargetMethod.Name: "Release", Instance: { } resource } when resource.Type.IsOurs("Resource") =>
            [path.Without(held => held.Resource == NameOf(resource) || !held.IsFixed || !IsFixed(resource))],
        IInvocationOperation call when !call.TargetMethod.ContainingType.IsOurs() => Call(call, path),
        ILocalReferenceOperation { Parent: not IPropertyReferenceOperation } when AccessRules.OfStorage(operation) != Access.Assign => [Escaped(path, operation)],
        _ => [path],
    };

    private FlowPath Seize(IInvocationOperation call, IOperation wait, FlowPath path)
    {
        ISymbol? grant = wait.Parent switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            ISimpleAssignmentOperation assignment => LocalOf(assignment.Target),
            _ => null,
        };
        bool isKept = call.TargetMethod.Name != "Use"
            && (grant is not null || wait.Parent is IExpressionStatementOperation or IUsingOperation or IPropertyReferenceOperation or IConversionOperation { Parent: IUsingOperation } or ISimpleAssignmentOperation { Target: IDiscardOperation });
        bool isInTurn = call.Arguments.Any(argument => argument is { Parameter.Name: "rule", Value: IFieldReferenceOperation { Field.Name: "Sequential" } });
        bool mayBeRefused = IsGiven(call, "patience") || IsGiven(call, "queue") || code.OperationsIn(code.Calls.All).Any(other => other is IPropertyReferenceOperation { Property.Name: "QueueLimit" });
        FlowPath next = path;
        foreach (IOperation resource in ClaimsOf(call))
        {
            var wanted = new Holding(NameOf(resource), IsFixed(resource) && resource.Type.IsOurs("Resource"), call.Syntax, grant, mayBeRefused);
            IReadOnlyList<Holding> held = (isInTurn ? next : path).Held;
            orders.AddRange(held.Where(first => first.IsFixed && wanted.IsFixed && first.Resource != wanted.Resource && !IsGiven(call, "patience") && !IsGiven(call, "preempt"))
                .Select(first => new SeizeOrder(flow, first, wanted, [.. held.Where(other => other != first).Select(other => other.Resource)])));
            next = isKept ? next with { Held = next.Held.Add(wanted) } : next;
        }

        return next;
    }

    /// <param name="before">If given, only what is written before this counts.</param>
    private bool MayRelease(IOperation place, Holding held, SyntaxNode? before = null)
    {
        IOperation[] inside = [.. place.DescendantsAndSelf().Where(part => before is null || part.Syntax.Span.End <= before.SpanStart)];
        IEnumerable<Unit> called = inside.OfType<IInvocationOperation>().Where(call => !call.TargetMethod.DeclaringSyntaxReferences.IsEmpty && !code.Declared.Probe.IsGenerated(call.TargetMethod))
            .Select(call => code.Calls.Of(call.TargetMethod.OriginalDefinition));
        return inside.Concat(code.OperationsIn(code.Reach(called))).Any(part => part switch
        {
            IInvocationOperation { TargetMethod.Name: "Release", Instance: { } resource } when resource.Type.IsOurs("Resource") => !held.IsFixed || !IsFixed(resource) || NameOf(resource) == held.Resource,
            IInvocationOperation { TargetMethod: var method } => method.MethodKind is MethodKind.DelegateInvoke || CallScanner.IsOverridable(method) || (method.ReturnType.IsFlow() && method.DeclaringSyntaxReferences.IsEmpty && !method.ContainingType.IsOurs()),
            _ => held.Grant is not null && LocalOf(part).Is(held.Grant) && part.Parent is not IPropertyReferenceOperation,
        });
    }
}
