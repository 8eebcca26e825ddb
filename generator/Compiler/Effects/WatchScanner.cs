using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>Works out which changes can make a condition true: of which variables, which way, and in a family of which elements.</summary>
internal sealed class WatchScanner(Probe probe, CallGraph graph)
{
    private const int MostCalls = 64;

    private readonly UnitScanner variables = new(probe);
    private readonly List<Watch> found = [];
    private int callsLeft;

    // For each parameter of the code at hand: the family's parameter and the offset that it stands for.
    private delegate (int Parameter, int Offset)? Binding(int ordinal);

    public List<Watch> Scan(EmbeddedCode code, Direction wanted, bool isFamily)
    {
        found.Clear();
        callsLeft = MostCalls;
        Unit[] units = [.. graph.Reach([new Reached(graph.Strings[code], false)]).Select(reached => reached.Unit)];
        bool isPlain = units.All(unit => unit.Lambdas.Count == 0 && unit.Calls.TrueForAll(call => call.Name is not null) && unit.Operations.TrueForAll(IsPlain));
        if (isPlain && probe.OperationOf(code.Nodes[0]) is { } root)
        {
            Walk(root, wanted, ordinal => isFamily ? (ordinal, 0) : null);
        }

        // A mention that the walk has not explained may matter in any way.
        HashSet<string> explained = isPlain && callsLeft >= 0 ? [.. found.Select(watch => watch.Variable)] : [];
        return [.. found.Concat(units.SelectMany(unit => unit.Reads).Where(use => !explained.Contains(use.Name)).Select(use => new Watch(use.Name, Direction.Either, default))).Distinct()];
    }

    private static bool IsPlain(IOperation operation) =>
        operation is not (IMethodReferenceOperation or ILocalFunctionOperation) && !(operation is IParameterReferenceOperation && AccessRules.OfStorage(operation) != Access.Read);

    private static bool IsService(IInvocationOperation call, params string[] names) => call.TargetMethod.ContainingType.IsTableService() && names.Contains(call.TargetMethod.Name);

    private static IEnumerable<IOperation> IntegerArguments(IInvocationOperation call) =>
        call.Arguments.Where(argument => argument.Parameter is { Type.SpecialType: SpecialType.System_Int32, RefKind: RefKind.None }).OrderBy(argument => argument.Parameter!.Ordinal).Select(argument => argument.Value);

    private static int? WholeConstant(IOperation value) =>
        value.ConstantValue is { HasValue: true, Value: (int or double) and IConvertible number } && number.ToDouble(null) is var real and > -1e6 and < 1e6 && real == Math.Floor(real) ? (int)real : null;

    private static (int Parameter, int Offset)? TermOf(IOperation index, Binding binding) => index switch
    {
        IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Ordinary } } parameter } => binding(parameter.Ordinal),
        IConversionOperation { Conversion.IsNumeric: true, Type.SpecialType: SpecialType.System_Int32 or SpecialType.System_Double } conversion => TermOf(conversion.Operand, binding),
        IInvocationOperation call when IsService(call, "Whole") => TermOf(call.Arguments[0].Value, binding),
        IInvocationOperation call when IsService(call, "At") => TermOf(IntegerArguments(call).First(), binding),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum when (TermOf(sum.LeftOperand, binding), WholeConstant(sum.RightOperand)) is ({ } term, { } amount) =>
            (term.Parameter, sum.OperatorKind == BinaryOperatorKind.Add ? term.Offset + amount : term.Offset - amount),
        _ => null,
    };

    /// <param name="wanted">Which way the operation's value must move to matter.</param>
    private void Walk(IOperation operation, Direction wanted, Binding binding)
    {
        switch (operation)
        {
            case IBinaryOperation { OperatorMethod: null, IsLifted: false } binary when SignsOf(binary) is var (left, right):
                Walk(binary.LeftOperand, left ? wanted : wanted.Reversed(), binding);
                Walk(binary.RightOperand, right ? wanted : wanted.Reversed(), binding);
                break;
            case IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null, IsLifted: false } not:
                Walk(not.Operand, wanted.Reversed(), binding);
                break;
            case IConversionOperation { IsImplicit: true, Conversion.IsNumeric: true } conversion:
                Walk(conversion.Operand, wanted, binding);
                break;
            case IPropertyReferenceOperation { Property.Name: "Count" or "IsEmpty", Instance: { } queue } length when Directions.IsCounted(queue.Type):
                Walk(queue, length.Property.Name == "Count" ? wanted : wanted.Reversed(), binding);
                break;
            case IArrayElementReferenceOperation element:
                WalkElement(element.ArrayReference, element.Indices, wanted, binding);
                break;
            case IInvocationOperation call when IsService(call, "Get", "At", "Has"):
                // A table's element is never unset again, and is set only by replacing its array.
                WalkElement(call.Arguments[0].Value, [.. IntegerArguments(call)], call.TargetMethod.Name == "Get" ? wanted : Direction.None, binding);
                break;
            case IMemberReferenceOperation member when variables.VariableName(member.Member) is { } name:
                found.Add(new Watch(name, wanted, default));
                WalkParts(operation, binding);
                break;
            case IParameterReferenceOperation reference when variables.VariableName(reference.Parameter) is { } name:
                found.Add(new Watch(name, wanted, default));
                break;
            case IInvocationOperation call when UnitScanner.IsThis(call.Instance):
                WalkParts(call, binding);
                WalkInto(call.TargetMethod, wanted, ordinal => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal) is { } given ? TermOf(given.Value, binding) : null);
                break;
            case IPropertyReferenceOperation { Property.GetMethod: { } getter } property when UnitScanner.IsThis(property.Instance):
                WalkParts(property, binding);
                WalkInto(getter, wanted, _ => null);
                break;
            case not INameOfOperation:
                WalkParts(operation, binding);
                break;
        }
    }

    // Whether each operand moves the result its own way, or the opposite way.
    private static (bool Left, bool Right)? SignsOf(IBinaryOperation binary) => binary.OperatorKind switch
    {
        BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.And or BinaryOperatorKind.Or when binary.Type?.SpecialType == SpecialType.System_Boolean => (true, true),
        _ when !Directions.KeepsOrder(binary.LeftOperand.Type) => null,
        BinaryOperatorKind.Add => (true, true),
        BinaryOperatorKind.Subtract or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual => (true, false),
        BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual => (false, true),
        _ => null,
    };

    private void WalkParts(IOperation operation, Binding binding)
    {
        foreach (IOperation part in operation.ChildOperations)
        {
            Walk(part, Direction.Either, binding);
        }
    }

    private void WalkElement(IOperation array, IReadOnlyList<IOperation> indices, Direction wanted, Binding binding)
    {
        if (array is IMemberReferenceOperation member && UnitScanner.IsThis(member.Instance) && variables.VariableName(member.Member) is { } name)
        {
            found.Add(new Watch(name, wanted, indices.Select((index, axis) => TermOf(index, binding) is var (parameter, offset) ? new IndexTerm(axis, parameter, offset) : null).OfType<IndexTerm>().ToEquatable()));
        }
        else
        {
            Walk(array, Direction.Either, binding);
        }

        foreach (IOperation index in indices)
        {
            Walk(index, Direction.Either, binding);
        }
    }

    private void WalkInto(IMethodSymbol method, Direction wanted, Binding binding)
    {
        if (CallScanner.IsBuiltIn(probe, method) || --callsLeft < 0 || graph.Of(method.OriginalDefinition).Operations is not [var body, ..] operations)
        {
            return;
        }

        // Only a body that is one expression passes on the direction.
        bool isOneExpression = operations.TakeWhile(operation => operation is not IReturnOperation).All(operation => operation is IMethodBodyOperation or IBlockOperation);
        if (isOneExpression && operations.Find(operation => operation is IReturnOperation) is IReturnOperation { ReturnedValue: { } value })
        {
            Walk(value, wanted, binding);
        }
        else
        {
            Walk(body, Direction.Either, binding);
        }
    }
}
