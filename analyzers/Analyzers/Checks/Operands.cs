using System.Globalization;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>Small questions about operations that several checks ask.</summary>
internal static class Operands
{
    /// <summary>The value without the conversions that nobody wrote.</summary>
    public static IOperation Bare(this IOperation value) => value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand.Bare() : value;

    /// <summary>What uses the value, beyond the conversions that nobody wrote.</summary>
    public static IOperation? User(this IOperation value) => value.Parent is IConversionOperation { IsImplicit: true } conversion ? conversion.User() : value.Parent;

    public static double? Number(this IOperation value) =>
        value.Bare().ConstantValue is { HasValue: true, Value: int or long or uint or ulong or short or ushort or byte or sbyte or double or float or decimal } constant
            ? Convert.ToDouble(constant.Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>The method's name if the value is a call of <c>Math</c>.</summary>
    public static string? MathMethod(this IOperation? value) =>
        value is IInvocationOperation { TargetMethod: { ContainingType: { Name: "Math" or "MathF" } type } method } && type.IsIn("System") ? method.Name : null;

    /// <summary>What an assignment, <c>++</c> or <c>--</c> changes.</summary>
    public static IOperation? Target(this IOperation? change) => (change as IAssignmentOperation)?.Target ?? (change as IIncrementOrDecrementOperation)?.Target;

    /// <summary>The field, property, parameter or local that is mentioned.</summary>
    public static ISymbol? Mentioned(this IOperation? mention) => mention switch
    {
        IFieldReferenceOperation or IPropertyReferenceOperation => ((IMemberReferenceOperation)mention).Member.OriginalDefinition,
        IParameterReferenceOperation parameter => parameter.Parameter,
        ILocalReferenceOperation local => local.Local,
        _ => null,
    };

    /// <summary>The variable that holds a place: <c>jobs</c> for <c>jobs[k].Due</c>.</summary>
    public static IOperation Holder(this IOperation place) => place.Bare() switch
    {
        IArrayElementReferenceOperation element => element.ArrayReference.Holder(),
        IMemberReferenceOperation { Instance: { } owner and not IInstanceReferenceOperation } part when part.Member.IsStorage() || part.Member is IPropertySymbol { IsIndexer: true } => owner.Holder(),
        var whole => whole,
    };

    /// <summary>Whether a mention only serves to give its own variable a new value, as in <c>x++;</c> and <c>x = x + 1;</c>.</summary>
    public static bool OnlyUpdatesItself(this IOperation mention)
    {
        IOperation part = mention;
        while (part.Parent is IConversionOperation or IUnaryOperation or IArrayElementReferenceOperation or ITupleOperation
            or IBinaryOperation { OperatorKind: not (BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr) }
            || (part.Parent as IArgumentOperation)?.Parent is IInvocationOperation call && (call.MathMethod() is not null || call.TargetMethod.ContainingType.Name == "Cells")
            || part is IArgumentOperation)
        {
            part = part.Parent!;
        }

        bool Holds(IOperation target) => target is ITupleOperation tuple ? tuple.Elements.Any(Holds) && target == part : target.Holder().Mentioned().Is(mention.Mentioned());
        return part.Parent.Target() is { } changed && Holds(changed) && part.Parent!.Parent is IExpressionStatementOperation;
    }
}
