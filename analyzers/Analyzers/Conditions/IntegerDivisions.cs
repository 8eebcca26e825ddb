using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>Divisions of whole numbers whose result goes on as a time or another real number.</summary>
internal static class IntegerDivisions
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        HashSet<IOperation?> delays = [.. code.Declared.Edges.Select(edge => code.OperationOf(edge.Delay))];
        foreach (IBinaryOperation division in code.OperationsIn(code.Running).OfType<IBinaryOperation>().Where(LosesFraction))
        {
            if (UseOf(code, division, delays) is { } use)
            {
                string result = division.Number() is { } value ? FormattableString.Invariant($"gives {value}") : "drops the fraction";
                yield return new Finding(CheckRules.IntegerDivision, code.PlaceOf(division.Syntax),
                    $"'{division.Syntax}' in {use} divides whole numbers, which {result}. Make one side a real number, or cast the result to int if that is meant.");
            }
        }
    }

    private static bool LosesFraction(IBinaryOperation division) =>
        division is { OperatorKind: BinaryOperatorKind.Divide, Type.SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 }
        && !IsMultiple(division.LeftOperand, division.RightOperand.Number()) && !RoundsOnPurpose(division);

    // Such as 120 / 2, 60 * hours / 2 and n * (n + 1) / 2.
    private static bool IsMultiple(IOperation value, double? divisor) => divisor is 1 || value.Number() % divisor == 0
        || (value.Bare() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
            && (IsMultiple(product.LeftOperand, divisor) || IsMultiple(product.RightOperand, divisor)
                || (divisor is 2 && (HasTerm(product.LeftOperand, product.RightOperand) || HasTerm(product.RightOperand, product.LeftOperand)))));

    // (n + size - 1) / size and (n + 9) / 10 round up, and n / size * size rounds down.
    private static bool RoundsOnPurpose(IBinaryOperation division) =>
        HasTerm(division.LeftOperand, division.RightOperand)
        || (division.LeftOperand.Bare() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum && sum.RightOperand.Number() + 1 is { } size && size == division.RightOperand.Number() && sum.Number() is null)
        || (division.User() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product && (Same(product.LeftOperand, division.RightOperand) || Same(product.RightOperand, division.RightOperand)));

    private static bool HasTerm(IOperation value, IOperation term) => term.Number() is null
        && value.Bare() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum
        && sum.ChildOperations.Any(part => Same(part, term) || HasTerm(part, term));

    private static bool Same(IOperation one, IOperation other) => one.Bare().Syntax.IsEquivalentTo(other.Bare().Syntax, topLevel: false);

    // Follows the value through arithmetic. A cast, an index or a call of the user's ends the search.
    private static string? UseOf(CodeIndex code, IOperation value, HashSet<IOperation?> delays) => value.Parent switch
    {
        _ when delays.Contains(value) => "a delay",
        IArgumentOperation { Parameter.Ordinal: 0, Parent: var call } when code.IsBuiltIn(call, BuiltInKind.Schedule) => "a delay",
        IArgumentOperation { Parameter.Type.SpecialType: SpecialType.System_Double, Parent: IInvocationOperation draw } when code.IsDraw(draw) => $"an argument of {draw.TargetMethod.Name}",
        IArgumentOperation { Parent: { } call } when call.MathMethod() is "Min" or "Max" or "Abs" => UseOf(code, call, delays),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } outer when LosesFraction(outer) => null,
        IConversionOperation { IsImplicit: true } or IUnaryOperation or IConditionalOperation { Type: not null }
            or IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } => UseOf(code, value.Parent, delays),
        _ => null,
    };
}
