using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Flows;

/// <summary>Flows that never run: a call whose result is dropped, and a method that nothing calls.</summary>
internal static class IdleFlows
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        IOperation[] operations = [.. code.OperationsIn(code.Calls.All)];
        HashSet<ISymbol> read = new(operations.OfType<ILocalReferenceOperation>().Where(local => AccessRules.OfStorage(local) != Access.Assign).Select(local => local.Local), SymbolEqualityComparer.Default);
        foreach (IInvocationOperation call in operations.OfType<IInvocationOperation>().Where(call => call.Type.IsFlow() && IsDropped(call, read) && !IsInString(code, call)))
        {
            yield return new Finding(CheckRules.IdleFlow, code.PlaceOf(call.Syntax),
                $"This call of '{call.TargetMethod.Name}' does nothing, since a flow runs only when it is awaited or started. Put await before it, or give it to Start.");
        }

        HashSet<ISymbol> called = new(code.Calls.All.SelectMany(unit => unit.Calls.Where(call => !call.Target.Is(unit.Member)).Select(call => call.Target)), SymbolEqualityComparer.Default);
        foreach (IMethodSymbol method in code.Type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => code.IsWhole && method is { IsAsync: true, DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary } && method.ReturnType.IsFlow() && !called.Contains(method)))
        {
            yield return new Finding(CheckRules.IdleFlow, SourcePlace.Of(method), $"Nothing runs the flow '{method.Name}'. Mark it [Source], await it in another flow, or give a call of it to Start.");
        }
    }

    private static bool IsInString(CodeIndex code, IOperation call) => code.Declared.Composition!.Sources.Any(source => source.Call.Nodes.Contains(call.Syntax));

    private static bool IsDropped(IOperation value, HashSet<ISymbol> read) => value.Parent switch
    {
        IConditionalAccessOperation access => IsDropped(access, read),
        ISimpleAssignmentOperation { Target: IDiscardOperation } or IExpressionStatementOperation => true,
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => !read.Contains(declarator.Symbol),
        _ => false,
    };
}
