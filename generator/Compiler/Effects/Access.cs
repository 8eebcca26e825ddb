using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

[Flags]
internal enum Access
{
    None = 0,
    Read = 1,
    Assign = 2,

    /// <summary>The contents change, at a place that is not known.</summary>
    Mutate = 4,

    /// <summary>One element of an array changes.</summary>
    WriteElement = 8,

    /// <summary>The contents can be reached by another name afterwards.</summary>
    Escape = 16,
}

/// <summary>Tells from its surroundings what a mention of a variable does to it. In doubt, it says more.</summary>
internal static class AccessRules
{
    private static readonly HashSet<string> ReadingMethods =
    [
        "Peek", "TryPeek", "Contains", "ContainsKey", "TryGetValue", "IndexOf", "LastIndexOf", "BinarySearch", "GetLength", "GetLongLength",
        "GetLowerBound", "GetUpperBound", "ToArray", "ToString", "Clone", "Quantile", "Exists", "TrueForAll", "Find", "FindIndex", "Join",
    ];

    public static Access Of(IOperation mention)
    {
        Access access = OfStorage(mention);
        return mention.Type is null or { IsValueType: true } or { SpecialType: SpecialType.System_String } || mention.Type.IsFacility() ? access
            : access == Access.Read ? Access.Read | OfContents(mention)
            : access == Access.Assign && IsFreshlyAssigned(mention) ? access
            : access | Access.Escape;
    }

    /// <summary>What happens to the variable itself, whatever it refers to.</summary>
    public static Access OfStorage(IOperation mention) => mention.Parent switch
    {
        _ when IsTakenByReference(mention.Syntax) => Access.Read | Access.Assign,
        ISimpleAssignmentOperation or IDeconstructionAssignmentOperation when ((IAssignmentOperation)mention.Parent).Target == mention => Access.Assign,
        IAssignmentOperation assignment when assignment.Target == mention => Access.Read | Access.Assign,
        IIncrementOrDecrementOperation or IAddressOfOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => Access.Read | Access.Assign,
        ITupleOperation tuple => OfStorage(tuple),
        _ when mention.Type is not { IsReferenceType: false, IsReadOnly: false, SpecialType: SpecialType.None, TypeKind: not TypeKind.Enum } => Access.Read,
        IFieldReferenceOperation part => OfStorage(part) | Access.Read,
        IInvocationOperation or IPropertyReferenceOperation or IInlineArrayAccessOperation or IForEachLoopOperation or IConversionOperation { Type.IsRefLikeType: true }
            when mention.Type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T => Access.Read | Access.Assign,
        _ => Access.Read,
    };

    /// <summary>Whether nothing else refers to the value.</summary>
    public static bool IsFresh(IOperation value) => value switch
    {
        IInvocationOperation { TargetMethod.Name: "With" or "From" } call when call.TargetMethod.ContainingType.IsTableService() =>
            IsFresh(call.Arguments[0].Value) || (call.Parent is ISimpleAssignmentOperation assignment && assignment.Target.Syntax.IsEquivalentTo(call.Arguments[0].Value.Syntax, topLevel: false)),
        { Type: IArrayTypeSymbol array } when array.ElementType.IsQueue() && HasOldQueue(value) => false,
        IArrayCreationOperation or IObjectCreationOperation or ILiteralOperation or IDefaultValueOperation or { Syntax: CollectionExpressionSyntax } => true,
        IConversionOperation { OperatorMethod: null } conversion => IsFresh(conversion.Operand),
        IConditionalOperation { WhenFalse: { } otherwise } choice => IsFresh(choice.WhenTrue) && IsFresh(otherwise),
        IInvocationOperation { TargetMethod: { Name: "ToArray" or "ToList" or "Clone", DeclaringSyntaxReferences.IsEmpty: true } } => true,
        _ => false,
    };

    // An array of queues is fresh only if each queue in it is made on the spot.
    private static bool HasOldQueue(IOperation value) =>
        value.Descendants().Any(part => part.Type.IsQueue() && part is not (IObjectCreationOperation or IConversionOperation))
        || value.Descendants().Any(part => part is IFieldReferenceOperation or ILocalReferenceOperation or IParameterReferenceOperation && part.Type is { IsReferenceType: true })
        || value.DescendantsAndSelf().Any(part => part is IInvocationOperation { TargetMethod.Name: not ("Range" or "Select" or "ToArray") });

    private static bool IsFreshlyAssigned(IOperation mention) => AssignedValue(mention) is { } value && IsFresh(value);

    // Null unless the assignment is a whole statement, whose value goes nowhere else.
    private static IOperation? AssignedValue(IOperation target) => target.Parent switch
    {
        IAssignmentOperation { Parent: IExpressionStatementOperation or IObjectOrCollectionInitializerOperation } assignment
            and (ISimpleAssignmentOperation or IDeconstructionAssignmentOperation) => assignment.Value,
        ITupleOperation targets when AssignedValue(targets) is { } all && (all is IConversionOperation { OperatorMethod: null } conversion ? conversion.Operand : all) is ITupleOperation values =>
            values.Elements.ElementAtOrDefault(targets.Elements.IndexOf(target)),
        _ => null,
    };

    private static bool IsTakenByReference(SyntaxNode syntax) => syntax.Parent switch
    {
        ParenthesizedExpressionSyntax brackets => IsTakenByReference(brackets),
        ArgumentSyntax argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword or SyntaxKind.InKeyword,
        var parent => parent is RefExpressionSyntax,
    };

    // What happens to the object that the variable refers to.
    private static Access OfContents(IOperation mention)
    {
        bool holdsQueues = mention.Type is IArrayTypeSymbol array && array.ElementType.IsQueue();
        IOperation user = mention;
        while (user.Parent is IConversionOperation conversion && (conversion.OperatorMethod is null || conversion.Type is { IsRefLikeType: true }))
        {
            user = conversion;
        }

        return user.Parent switch
        {
            IArrayElementReferenceOperation element when user == mention => OfElement(element, holdsQueues),
            IPropertyReferenceOperation { Property.IsIndexer: false, Type.IsValueType: true } property => OfStorage(property) == Access.Read ? Access.None : Access.Mutate,
            IBinaryOperation { OperatorMethod: null } or IIsPatternOperation { Pattern: IConstantPatternOperation or INegatedPatternOperation { Pattern: IConstantPatternOperation } } => Access.None,
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var method } } when method.ContainingType.IsTableService() =>
                method.Name is "With" or "GetFirst" or "GetLast" ? Access.Mutate : Access.None,
            _ when holdsQueues => Access.Escape,

            // A span cannot outlive the event that made it.
            _ when user.Type is { IsRefLikeType: true } span => span.Name == "ReadOnlySpan" ? Access.None : Access.Mutate,
            IPropertyReferenceOperation property => OfStorage(property) == Access.Read ? Access.None : Access.Mutate,
            IForEachLoopOperation => Access.None,
            IInvocationOperation call => ReadingMethods.Contains(call.TargetMethod.Name) ? Access.None : Access.Mutate,
            IArgumentOperation { Parameter.OriginalDefinition.Type: ITypeParameterSymbol or { SpecialType: SpecialType.System_Object } } => Access.Escape,
            IArgumentOperation { Parent: IInvocationOperation call } => OfArgument(call.TargetMethod),
            _ => Access.Escape,
        };
    }

    private static Access OfElement(IArrayElementReferenceOperation element, bool holdsQueues)
    {
        if (!holdsQueues)
        {
            return OfStorage(element) == Access.Read ? Access.None : Access.WriteElement;
        }

        Access queue = element.Type.IsQueue() ? Of(element) : Access.Escape;
        return (queue & Access.Escape) | ((queue & (Access.Assign | Access.Mutate)) != 0 ? Access.WriteElement : Access.None);
    }

    private static Access OfArgument(IMethodSymbol method) => method.ContainingType switch
    {
        { Name: "Enumerable" } type when type.IsIn("System.Linq") && method.Name is not ("AsEnumerable" or "Cast") => Access.None,
        { SpecialType: SpecialType.System_Array or SpecialType.System_String } => ReadingMethods.Contains(method.Name) ? Access.None : Access.Mutate,
        { Name: "MemoryExtensions" } type when type.IsIn("System") && method.Name != "AsMemory" => Access.Mutate,
        _ => Access.Escape,
    };
}
