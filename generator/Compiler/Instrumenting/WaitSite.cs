using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Instrumenting;

/// <summary>A condition that a flow waits for, which a copy can ask without a closure: the waiter keeps the values of the locals that it reads.</summary>
/// <param name="Syntax">The lambda, or the method's name.</param>
internal sealed record WaitSite(SyntaxNode Syntax, Unit Test, IReadOnlyList<ISymbol> Locals)
{
    public string StateType => Packed(local => TypeOf(local).ToCode(), "int");

    public static IEnumerable<WaitSite> In(Unit unit, CallGraph graph) =>
        unit.Operations.OfType<IInvocationOperation>().Where(call => graph.IsWait(call) && CallScanner.CanReachThis(call)).Select(call => call.Arguments[0].Value switch
        {
            IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Symbol.IsStatic: false, Syntax: ParenthesizedLambdaExpressionSyntax { ReturnType: null } } lambda } =>
                Of(lambda.Syntax, unit.Lambdas.First(candidate => candidate.Operations[0] == lambda.Body), unit, graph),
            IDelegateCreationOperation { Target: IMethodReferenceOperation { Method: { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: true } method } named }
                when UnitScanner.IsThis(named.Instance) && !CallScanner.IsOverridable(method) => new WaitSite(named.Syntax, graph.Of(method.OriginalDefinition), []),
            _ => null,
        }).OfType<WaitSite>();

    /// <param name="field">The field of its test.</param>
    /// <param name="state">A name for the waiter's values.</param>
    public IEnumerable<TextChange> Changes(string field, string state)
    {
        string locals = Packed(local => Literals.Identifier(local.Name), "0");
        string opening = $"{field}.Ask({locals}, {field}.Known ?? ({state} => {{ {(Locals.Count == 0 ? "" : $"var {locals} = {state}; ")}";
        (TextChange first, string closing) = Syntax is ParenthesizedLambdaExpressionSyntax lambda
            ? (new TextChange(TextSpan.FromBounds(lambda.SpanStart, lambda.ArrowToken.Span.End), opening + (lambda.Block is null ? "return " : "")), lambda.Block is null ? "; }))" : " }))")
            : (new TextChange(new TextSpan(Syntax.SpanStart, 0), opening + "return "), "(); }))");
        return [first, new TextChange(new TextSpan(Syntax.GetLastToken().GetNextToken().SpanStart, 0), closing)];
    }

    private static WaitSite? Of(SyntaxNode lambda, Unit test, Unit around, CallGraph graph)
    {
        IOperation[] inside = [.. test.SelfAndLambdas.SelectMany(unit => unit.Operations)];
        ISymbol[] locals = [.. inside.Select(LocalOf).OfType<ISymbol>().Where(local => !lambda.Contains(DeclarationOf(local))).Distinct(SymbolEqualityComparer.Default)];
        IEnumerable<IOperation> writes = (around.Member is { } member ? graph.UnitsOf(member) : [around]).SelectMany(unit => unit.SelfAndLambdas).SelectMany(unit => unit.Operations)
            .Where(operation => LocalOf(operation) is { } local && locals.Contains(local, SymbolEqualityComparer.Default) && AccessRules.OfStorage(operation) != Access.Read);

        // A local keeps its value during the wait only if nothing but the waiting function writes it.
        SyntaxNode? waiter = FunctionOf(lambda);
        bool isAwaited = lambda.Ancestors().TakeWhile(node => node != waiter).Any(node => node is AwaitExpressionSyntax);
        return locals.All(local => CanBeNamed(TypeOf(local)))
            && !inside.Any(operation => (operation as IInvocationOperation)?.TargetMethod.MethodKind == MethodKind.LocalFunction || (operation as IMethodReferenceOperation)?.Method.MethodKind == MethodKind.LocalFunction)
            && writes.All(write => isAwaited && FunctionOf(write.Syntax) == waiter && FunctionOf(DeclarationOf(LocalOf(write)!)) == waiter)
            ? new WaitSite(lambda, test, locals)
            : null;
    }

    private static ISymbol? LocalOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation { Local: { IsConst: false } local } => local,
        IParameterReferenceOperation { Parameter: { ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter } => parameter,
        _ => null,
    };

    private static SyntaxNode? DeclarationOf(ISymbol local) => local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static SyntaxNode? FunctionOf(SyntaxNode? node) =>
        node?.Ancestors().FirstOrDefault(outer => outer is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax);

    private static ITypeSymbol TypeOf(ISymbol local) => (local as ILocalSymbol)?.Type ?? ((IParameterSymbol)local).Type;

    private static bool CanBeNamed(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanBeNamed(array.ElementType),
        INamedTypeSymbol named => named is { IsAnonymousType: false, IsFileLocal: false, TypeKind: not TypeKind.Error } && named.TypeArguments.All(CanBeNamed),
        _ => type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Type },
    };

    private string Packed(Func<ISymbol, string> part, string none) => Locals.Count switch { 0 => none, 1 => part(Locals[0]), _ => $"({string.Join(", ", Locals.Select(part))})" };
}
