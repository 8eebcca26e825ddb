using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Reproducibility;

/// <summary>Draws of <c>Exp</c> that stand where formulas have the exponential function.</summary>
internal static class MistakenExp
{
    public static IEnumerable<Finding> Find(CodeIndex code) => code.Running.SelectMany(unit => code.OperationsIn([unit]).OfType<IInvocationOperation>()
        .Where(call => call.TargetMethod.Name == "Exp" && code.IsBuiltIn(call, BuiltInKind.Draw) && !HasBounds(call) && (HasExponent(code, call) || IsInFormula(call)))

        // A table's Expo and EXPO can only mean the draw.
        .Where(call => code.CellTextOf(unit, call)?.IndexOf("expo", StringComparison.OrdinalIgnoreCase) is null or < 0)
        .Select(call => new Finding(CheckRules.ExpOrMathExp, code.PlaceOf(call.Syntax), "'Exp' draws a random number with this mean. For e to the power of a number, write 'Math.Exp'.")));

    private static bool HasBounds(IInvocationOperation draw) =>
        draw.Arguments.Any(argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.Name: "atLeast" or "atMost" });

    // A negated logarithm, as in -1 / Math.Log(p), is a proper mean.
    private static bool HasExponent(CodeIndex code, IInvocationOperation draw) => draw.Arguments[0].Value.Bare() switch
    {
        IInvocationOperation { TargetMethod.Name: "Normal" } normal when code.IsDraw(normal) => !HasBounds(normal),
        var mean when mean.MathMethod() == "Log" => true,
        var mean => mean.Number() is null && IsNegated(mean) && !mean.Descendants().Any(part => part.MathMethod() is "Log" or "Log10" or "Log2"),
    };

    private static bool IsNegated(IOperation value) => value.Bare() switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } product => IsNegated(product.LeftOperand) != IsNegated(product.RightOperand),
        IConversionOperation cast => IsNegated(cast.Operand),
        var factor => factor is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus },
    };

    // 1 - Exp(x), and the logistic 1 / (1 + Exp(x)).
    private static bool IsInFormula(IOperation draw) => draw.User() switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference => difference.LeftOperand.Number() == 1,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum when sum.LeftOperand.Number() == 1 || sum.RightOperand.Number() == 1 =>
            sum.User() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } ratio && ratio.RightOperand.Bare() == sum && ratio.LeftOperand.Number() == 1,
        _ => false,
    };
}
