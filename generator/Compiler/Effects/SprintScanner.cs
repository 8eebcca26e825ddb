using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>A use of a stream, queue or tally for which room can be reserved.</summary>
/// <param name="Syntax">The distribution's name, or the queue or tally.</param>
internal sealed record ReservableUse(NeedKind Kind, string Name, SyntaxNode Syntax, string? FixedMean = null, QueueCursor? Cursor = null);

/// <summary>Simple code, with all that it calls. A member that is called twice has its uses listed twice.</summary>
internal sealed record SimpleCode(List<ReservableUse> Uses, List<ISymbol> Members);

/// <summary>
/// Tells whether code is simple: it has no loop, and calls only what is known to leave the pending
/// events alone and to need a bounded amount of room.
/// </summary>
/// <param name="runsInTurn">Whether a method is an event or the beginning of an activity.</param>
internal sealed class SprintScanner(Probe probe, CallGraph graph, Func<string, bool> isAliased, ISet<string> changedByEvents, Func<ISymbol, bool> runsInTurn)
{
    private const int MaxMembers = 16;

    private readonly UnitScanner variables = new(probe);

    // A helper is not given the registers, so it would change a queue behind its cursor.
    private readonly HashSet<string> changedByHelpers =
        [.. graph.All.Where(unit => unit.Member is { } member && !runsInTurn(member) && !member.Has("Start")).SelectMany(unit => unit.Mutates).Select(use => use.Name)];

    public SimpleCode? Scan(IEnumerable<SyntaxNode> expressions)
    {
        var code = new SimpleCode([], []);
        return expressions.All(node => IsSimple(node, code)) && !code.Members.Exists(member => runsInTurn(member)) ? code : null;
    }

    /// <summary>The member is the first of the result's.</summary>
    public SimpleCode? Scan(ISymbol member)
    {
        var code = new SimpleCode([], []);
        return Follow(member, code) ? code : null;
    }

    private static bool IsHarmless(ISymbol member) => member.ContainingType switch
    {
        { Name: "Math" } type => type.IsIn("System"),
        { SpecialType: SpecialType.System_Array or SpecialType.System_Double } => member.Name is "Length" or "IsNaN",
        var type when type.IsTableService() => member.Name is "At" or "Get" or "Has" or "Whole",
        var type when type.IsQueue() || type.IsOurs("Tally") => member.Name is "Count" or "IsEmpty" or "Peek",
        _ => false,
    };

    // The limit on members also ends a recursion.
    private bool Follow(ISymbol member, SimpleCode code)
    {
        code.Members.Add(member);
        return code.Members.Count <= MaxMembers && graph.CanCopy(member) && (code.Members.Count == 1 || !runsInTurn(member)) && !member.Has("Start")
            && graph.UnitsOf(member).All(unit => unit.Calls.TrueForAll(call => call.Name is not null))
            && CallGraph.DeclarationOf(member) switch
            {
                PropertyDeclarationSyntax { ExpressionBody: { } body } => IsSimple(body, code),
                PropertyDeclarationSyntax { AccessorList: { } list } => list.Accessors.All(accessor => IsSimple(accessor, code)),
                var method => IsSimple(method!, code),
            };
    }

    // The expression as C#, if no event can change its value and computing it cannot fail.
    private string? Fixed(IOperation value) => value switch
    {
        { Type.SpecialType: SpecialType.System_Double, ConstantValue: { HasValue: true, Value: double constant } } => $"({Literals.Of(constant)})",
        IFieldReferenceOperation { Field: var field } reference when UnitScanner.IsThis(reference.Instance) && !changedByEvents.Contains(field.Name) =>
            "this." + Literals.Identifier(field.Name),
        IConversionOperation { Conversion.IsNumeric: true, Type.SpecialType: SpecialType.System_Double } conversion when Fixed(conversion.Operand) is { } operand => $"(double){operand}",
        IBinaryOperation { Type.SpecialType: SpecialType.System_Double, Syntax: BinaryExpressionSyntax syntax } binary
            when (Fixed(binary.LeftOperand), Fixed(binary.RightOperand)) is ({ } left, { } right) => $"({left} {syntax.OperatorToken.Text} {right})",
        _ => null,
    };

    private bool IsSimple(SyntaxNode node, SimpleCode code) => probe.OperationOf(node)?.DescendantsAndSelf().All(operation => IsSimple(operation, code)) == true;

    private bool IsSimple(IOperation operation, SimpleCode code) => operation switch
    {
        IInvocationOperation call => IsSimple(call, code),
        IPropertyReferenceOperation { Property: var property } when CallScanner.IsBuiltIn(probe, property) || IsHarmless(property) => true,
        IPropertyReferenceOperation { Property: var property } when property.IsStorage() => !CallScanner.IsOverridable(property) && property.Type.IsValueType,
        IPropertyReferenceOperation reference => UnitScanner.IsThis(reference.Instance) && Follow(reference.Property, code),
        IFieldReferenceOperation field => field.Field.IsConst || (!field.Field.IsStatic && (field.Type!.IsValueType || AccessRules.OfStorage(field) == Access.Read)),
        IBinaryOperation or ICompoundAssignmentOperation or IUnaryOperation or IIncrementOrDecrementOperation or IConversionOperation =>
            CallScanner.OperatorOf(operation) is null && operation.Type is { IsValueType: true },
        IDeconstructionAssignmentOperation assignment => assignment.Value.Type is { IsTupleType: true },
        IMethodBodyOperation or IBlockOperation or IExpressionStatementOperation or IReturnOperation or IConditionalOperation or IEmptyOperation
            or IVariableDeclarationGroupOperation or IVariableDeclarationOperation or IVariableDeclaratorOperation or IVariableInitializerOperation
            or ISimpleAssignmentOperation or ITupleOperation or IDeclarationExpressionOperation or IDiscardOperation or IArgumentOperation
            or ILiteralOperation or IDefaultValueOperation or ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation
            or IArrayElementReferenceOperation or IIsPatternOperation or IConstantPatternOperation or IRelationalPatternOperation
            or IBinaryPatternOperation or INegatedPatternOperation or { Syntax: CollectionExpressionSyntax, Type: null or { IsRefLikeType: true } } => true,
        _ => false,
    };

    private bool IsSimple(IInvocationOperation call, SimpleCode code)
    {
        IMethodSymbol method = call.TargetMethod;
        SyntaxNode name = (call.Syntax as InvocationExpressionSyntax)?.Expression ?? call.Syntax;
        if (CallScanner.IsBuiltIn(probe, method))
        {
            bool isPlain = call.Arguments.Count(argument => argument.ArgumentKind == ArgumentKind.Explicit) == 1;
            code.Uses.AddRange(method.Name == "Exp" && isPlain ? [new ReservableUse(NeedKind.Draw, "", name, Fixed(call.Arguments[0].Value))] : []);
            return CallScanner.KindOf(method).Kind is BuiltInKind.Draw or BuiltInKind.Stop;
        }

        NeedKind? need = (method.ContainingType.IsOurs() ? method.ContainingType.Name : "", method.Name) switch
        {
            ("Fifo", "Enqueue") => NeedKind.Enqueue,
            ("Fifo", "Dequeue") => NeedKind.Dequeue,
            ("Tally", "Add") => NeedKind.Observation,
            _ => null,
        };
        if (need is { } kind && call.Instance is IFieldReferenceOperation field && UnitScanner.IsThis(field.Instance)
            && variables.VariableName(field.Field) is { } variable && !isAliased(variable))
        {
            code.Uses.Add(new ReservableUse(kind, variable, field.Syntax, Cursor: field.Type is INamedTypeSymbol { TypeArguments: [var item] } && !changedByHelpers.Contains(variable)
                ? new QueueCursor("queue_" + variable, item.ToCode()) : null));
            return true;
        }

        return IsHarmless(method) || (UnitScanner.IsThis(call.Instance) && Follow(method.OriginalDefinition, code));
    }
}
