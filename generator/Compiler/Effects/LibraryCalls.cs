using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>
/// Knows which library calls cannot run a model's code. It assumes only that <c>Equals</c>,
/// <c>GetHashCode</c>, <c>ToString</c> and comparers do not change the model.
/// </summary>
internal static class LibraryCalls
{
    private static readonly HashSet<string> PlainSystemTypes =
    [
        "Math", "MathF", "Console", "Convert", "TimeSpan", "DateTime", "ValueTuple", "Tuple", "Nullable", "Span", "ReadOnlySpan", "MemoryExtensions",
        "Index", "Range", "HashCode", "Exception", "ArgumentException", "ArgumentOutOfRangeException", "InvalidOperationException",
    ];

    public static bool IsSelfContained(IMethodSymbol method, IEnumerable<IArgumentOperation> arguments) =>
        IsPlain(method.ContainingType) && arguments.All(argument => IsInert(argument.Value));

    /// <summary>Whether the method's result depends on its arguments alone.</summary>
    public static bool IsPure(IMethodSymbol method) =>
        method.ContainingType is { Name: "Math" or "MathF" or "Enumerable" or "Nullable" or "ValueTuple" } or { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_String }
        || (method.IsStatic && method.ContainingType.IsTableService())
        || (method.ContainingType.IsOurs("Sim") && TimeUnits.All.Contains(method.Name));

    /// <summary>Whether a library that calls or enumerates the value runs only code that is written right there.</summary>
    public static bool IsInert(IOperation value) => value switch
    {
        IConversionOperation conversion => IsInert(conversion.Operand),
        IDelegateCreationOperation or { Type: null or IArrayTypeSymbol } => true,
        IInvocationOperation { TargetMethod.ContainingType.Name: "Enumerable" } query => IsSelfContained(query.TargetMethod, query.Arguments),
        { Type: { TypeKind: TypeKind.Delegate or TypeKind.Interface } } => false,
        { Type: INamedTypeSymbol type } => IsPlain(type) || !type.AllInterfaces.Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable),
        _ => true,
    };

    /// <summary>Whether a delegate is finished with by the time the statement that makes it ends.</summary>
    public static bool IsUsedAtOnce(IOperation? creation) =>
        creation is IDelegateCreationOperation { Parent: IArgumentOperation { Parent: IInvocationOperation call } argument }
        && IsPlain(call.TargetMethod.ContainingType)
        && argument.Parameter?.OriginalDefinition.Type.TypeKind == TypeKind.Delegate
        && call.Type?.TypeKind != TypeKind.Interface
        && !(call.TargetMethod.ContainingType.IsOurs() && (call.Type.IsFlow() || call.TargetMethod.ReturnsVoid));

    private static bool IsPlain(INamedTypeSymbol type) =>
        type.TypeKind is not (TypeKind.Interface or TypeKind.Delegate)
        && type.DeclaringSyntaxReferences.IsEmpty
        && (type.SpecialType != SpecialType.None
            || (type.IsOurs() && type.Name != "Simulator")
            || type.IsTableService()
            || type.IsIn("System.Collections.Generic")
            || (type.Name == "Enumerable" && type.IsIn("System.Linq"))
            || (type.Name == "StringBuilder" && type.IsIn("System.Text"))
            || (PlainSystemTypes.Contains(type.Name) && type.IsIn("System")));
}
