using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Reproducibility;

/// <summary>Counters that steer the model, which the warm-up would then disturb. Each is reported at its first read.</summary>
internal static class CounterReads
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        var counters = new HashSet<ISymbol?>(
            code.Declared.Members.Where(member => member.Statistic is { Kind: StatisticKind.Counter, KeepsValue: false, IsComputed: false }).Select(member => member.Symbol),
            SymbolEqualityComparer.Default);
        foreach (IMemberReferenceOperation mention in code.OperationsIn(code.Reach(code.Steps.SelectMany(code.UnitsOf))).OfType<IMemberReferenceOperation>())
        {
            if (counters.Contains(mention.Mentioned()) && IsRead(mention) && !mention.OnlyUpdatesItself() && !OnlyStops(code, mention) && counters.Remove(mention.Mentioned()))
            {
                yield return new Finding(CheckRules.CounterRead, code.PlaceOf(mention.Syntax),
                    $"The counter {code.Quoted(mention.Member.Name)} is set to zero at the end of a warm-up, which would change what the model does here. Mark it [Counter(KeepsValue = true)], or read a field of its own.");
            }
        }
    }

    // What is handed over by reference, or as a whole array, may only be added to.
    private static bool IsRead(IOperation mention) => mention.User() switch
    {
        IArrayElementReferenceOperation element when element.ArrayReference == mention => IsRead(element),
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } or IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.IsRef: true } } => false,
        ISimpleAssignmentOperation assignment when assignment.Target == mention => false,
        var user => mention.Type is not IArrayTypeSymbol || user is IForEachLoopOperation or IArgumentOperation { Parent: IInvocationOperation { TargetMethod.ContainingType.Name: "Enumerable" } },
    };

    // "if (Served == 100) Stop();" is a StopWhen in other words.
    private static bool OnlyStops(CodeIndex code, IOperation value) => value.Parent switch
    {
        IBinaryOperation or IUnaryOperation or IConversionOperation or IArrayElementReferenceOperation or IIncrementOrDecrementOperation => OnlyStops(code, value.Parent),
        IConditionalOperation { WhenFalse: null } test => (test.WhenTrue is IBlockOperation { Operations: [var only] } ? only : test.WhenTrue) is IExpressionStatementOperation statement
            && code.IsBuiltIn(statement.Operation, BuiltInKind.Stop),
        _ => false,
    };
}
