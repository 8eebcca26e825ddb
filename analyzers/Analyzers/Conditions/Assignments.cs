using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>One value that a variable, its elements, or a method's result is given.</summary>
/// <param name="Step">The operator, if the value is combined with the old one.</param>
/// <param name="IsInitial">Whether it is given before any event.</param>
internal sealed record Assignment(ISymbol Variable, IOperation Value, BinaryOperatorKind? Step, bool IsInitial);

/// <summary>Lists the values that a model's code gives to its variables, in no order of time.</summary>
internal static class Assignments
{
    public static IEnumerable<Assignment> In(CodeIndex code)
    {
        HashSet<Unit> later = [.. code.Reach(code.Steps.SelectMany(code.UnitsOf))];
        return code.Running.SelectMany(unit => code.OperationsIn([unit]).SelectMany(operation => By(operation, unit).SelectMany(given =>
            Choices(given.Value).Select(value => new Assignment(given.Variable, value, given.Step, !later.Contains(unit))))));
    }

    /// <summary>The variable, array or method whose value is read.</summary>
    public static ISymbol? SourceOf(IOperation value) => value.Bare() switch
    {
        IArrayElementReferenceOperation element => SourceOf(element.ArrayReference),
        IInvocationOperation { TargetMethod: { Name: "Get" } method } call when method.ContainingType.IsTableService() => SourceOf(call.Arguments[0].Value),
        IInvocationOperation { TargetMethod: { DeclaringSyntaxReferences.IsEmpty: false } method } => method.OriginalDefinition,
        var other => other.Mentioned(),
    };

    /// <summary>The values of which an expression passes one on unchanged.</summary>
    public static IEnumerable<IOperation> Choices(IOperation value) => value.Bare() switch
    {
        IConditionalOperation { WhenFalse: { } otherwise } choice => Choices(choice.WhenTrue).Concat(Choices(otherwise)),
        IInvocationOperation call when call.MathMethod() is "Min" or "Max" or "Clamp" => call.Arguments.SelectMany(argument => Choices(argument.Value)),
        IInvocationOperation { TargetMethod: { Name: "With" or "From" } method } call when method.ContainingType.IsTableService() => Choices(call.Arguments[^1].Value),
        IArrayCreationOperation array => array.Initializer is null ? [] : Choices(array.Initializer),
        IArrayInitializerOperation elements => elements.ElementValues.SelectMany(Choices),
        ISimpleAssignmentOperation chained => Choices(chained.Value),
        var only => [only],
    };

    private static IEnumerable<(ISymbol Variable, IOperation Value, BinaryOperatorKind? Step)> By(IOperation operation, Unit unit) => operation switch
    {
        ISymbolInitializerOperation first when CodeIndex.InitializedBy(unit) is { } member && operation.Parent is null => [(member, first.Value, null)],
        IVariableDeclaratorOperation { Initializer: { } first } local => [(local.Symbol, first.Value, null)],
        IReturnOperation { ReturnedValue: { } value } when unit.Member is { } member && !IsInner(operation) => [(member, value, null)],
        ISimpleAssignmentOperation plain when SourceOf(plain.Target) is { } variable => [(variable, plain.Value, null)],
        ICompoundAssignmentOperation update when SourceOf(update.Target) is { } variable => [(variable, update.Value, update.OperatorKind)],

        // The whole operation stands for a value that is not followed.
        IDeconstructionAssignmentOperation or IInvocationOperation => Changes.By(operation).Select(Operands.Mentioned).OfType<ISymbol>().Select(variable => (variable, operation, (BinaryOperatorKind?)null)),
        _ => [],
    };

    private static bool IsInner(IOperation operation) => operation.Parent is { } outer && (outer is IAnonymousFunctionOperation or ILocalFunctionOperation || IsInner(outer));
}
