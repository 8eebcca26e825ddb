using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>Tells which way a write moves a number, a flag or the length of a queue.</summary>
internal static class Directions
{
    public static Direction Of(IOperation place) => place.Parent switch
    {
        IIncrementOrDecrementOperation step when KeepsOrder(place.Type) => step.Kind == OperationKind.Increment ? Direction.Up : Direction.Down,
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } step
            when step.Target == place && KeepsOrder(place.Type) && step.Value.ConstantValue is { HasValue: true, Value: (int or long or double or float) and IConvertible amount } =>
            amount.ToDouble(null) >= 0 == (step.OperatorKind == BinaryOperatorKind.Add) ? Direction.Up : Direction.Down,
        ISimpleAssignmentOperation { Value.ConstantValue: { HasValue: true, Value: bool flag } } set when set.Target == place => flag ? Direction.Up : Direction.Down,
        IInvocationOperation call when call.Instance == place && IsCounted(place.Type) => call.TargetMethod.Name switch
        {
            "Enqueue" or "Add" or "Push" => Direction.Up,
            "Dequeue" or "TryDequeue" or "Pop" or "TryPop" or "Remove" or "RemoveAt" or "Clear" => Direction.Down,
            _ => Direction.Either,
        },
        _ => Direction.Either,
    };

    public static Direction Reversed(this Direction direction) => direction switch { Direction.Up => Direction.Down, Direction.Down => Direction.Up, _ => direction };

    /// <summary>The small and the unsigned types wrap round too easily.</summary>
    public static bool KeepsOrder(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Double or SpecialType.System_Single;

    public static bool IsCounted(ITypeSymbol? type) => type.IsQueue() || (type is { TypeKind: TypeKind.Class } && type.IsIn("System.Collections.Generic"));
}
