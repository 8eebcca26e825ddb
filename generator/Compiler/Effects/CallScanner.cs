using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>Notes the code that an operation runs: a built-in, source that can be followed, or something unknown.</summary>
internal sealed class CallScanner(Probe probe)
{
    public void Note(IOperation operation, Unit unit)
    {
        switch (operation)
        {
            case IInvocationOperation { TargetMethod: var method } when FlowSymbols.BuiltIns.Contains(method.Name) && IsOfSim(probe, method):
                (unit.MayThrow, unit.ReadsElsewhere) = (true, true);
                break;
            case IAwaitOperation wait when wait.Operation.Type.IsFlow():
            case IUsingOperation { Resources: var resources } when DisposesOurs(resources):
            case IUsingDeclarationOperation declaration when DisposesOurs(declaration.DeclarationGroup):
                unit.MayThrow = true;
                break;
            case IInvocationOperation call when IsBuiltIn(call.TargetMethod):
                NoteBuiltIn(call.TargetMethod, call, unit);
                break;
            case IMethodReferenceOperation reference when IsBuiltIn(reference.Method):
                NoteBuiltIn(reference.Method, reference, unit);
                unit.IsDeferred = true;
                break;
            case IPropertyReferenceOperation clock when IsBuiltIn(clock.Property):
                unit.BuiltIns.Add(new BuiltInUse(BuiltInKind.Clock, "Now", clock.Syntax, clock.Property.IsStatic && CanReachThis(clock) && !GivesItsName(clock.Syntax)));
                break;
            case IInvocationOperation call:
                Add(call.TargetMethod, call, call.Instance, call.Arguments, unit);
                break;
            case IMethodReferenceOperation reference:
                Add(reference.Method, reference, reference.Instance, [], unit, deferred: !LibraryCalls.IsUsedAtOnce(reference.Parent));
                break;
            case IPropertyReferenceOperation property:
                Access access = AccessRules.OfStorage(property);
                Add(access != Access.Assign || property.Property.RefKind != RefKind.None ? property.Property.GetMethod : null, property, property.Instance, property.Arguments, unit);
                Add(access != Access.Read ? property.Property.SetMethod : null, property, property.Instance, property.Arguments, unit);
                break;
            case IObjectCreationOperation creation:
                Add(creation.Constructor, creation, null, creation.Arguments, unit);
                break;
            case IBinaryOperation or ICompoundAssignmentOperation or IUnaryOperation or IIncrementOrDecrementOperation or IConversionOperation:
                Add(OperatorOf(operation), operation, null, [], unit);
                unit.MayThrow |= operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder, Type.SpecialType: not SpecialType.System_Double }
                    or IConversionOperation { IsImplicit: false, Conversion.IsNumeric: false } or IBinaryOperation { IsChecked: true };
                break;
            case ILocalFunctionOperation local:
                unit.IsDeferred |= RunsLater(local.Symbol, local.Syntax);
                break;
            case IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue, Parameter: { } parameter, Parent: { } call }
                when parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CallerMemberNameAttribute") && !IsBuiltIn(parameter.ContainingSymbol)
                    && call.Syntax.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault() is { } list:
                unit.CallerNames.Add((list, parameter.Name));
                break;
            case IThrowOperation:
                unit.MayThrow = true;
                break;
            case IForEachLoopOperation loop when !LibraryCalls.IsInert(loop.Collection) || !IsFromLibrary(loop.Collection):
            case IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance, Parent: IConversionOperation or IInterpolationOperation or IArgumentOperation { Parameter.OriginalDefinition.Type: ITypeParameterSymbol } }:
            case IDeconstructionAssignmentOperation { Value.Type.IsTupleType: false }:
            case IRecursivePatternOperation { DeconstructSymbol: not null }:
            case IDynamicInvocationOperation or IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation or IDynamicObjectCreationOperation:
            case IUsingOperation or IUsingDeclarationOperation or IAwaitOperation or IEventAssignmentOperation or ITypeParameterObjectCreationOperation:
            case IFunctionPointerInvocationOperation or IInvalidOperation or { Syntax: SpreadElementSyntax }:
            case IImplicitIndexerReferenceOperation { IndexerSymbol.DeclaringSyntaxReferences.IsEmpty: false }:
                NoteUnknown(operation, unit);
                break;
        }
    }

    /// <summary>An automatic property runs no code, unless an override gives it some.</summary>
    public static void NoteOverridable(IMemberReferenceOperation reference, Unit unit)
    {
        if (IsOverridable(reference.Member))
        {
            NoteUnknown(reference, unit);
        }
    }

    /// <summary>Whether it is the clock, a draw, or something that schedules, cancels or stops.</summary>
    public static bool IsBuiltIn(Probe probe, ISymbol symbol) =>
        IsOfSim(probe, symbol) && symbol.Name is not ("Run" or "Replicate" or "Connect") && !FlowSymbols.BuiltIns.Contains(symbol.Name) && !TimeUnits.All.Contains(symbol.Name);

    public static bool IsOfSim(Probe probe, ISymbol symbol) => symbol.ContainingType.IsOurs("Sim") || probe.IsGenerated(symbol);

    /// <summary>What a built-in method does, and with which distribution or event.</summary>
    public static (BuiltInKind Kind, string Name) KindOf(IMethodSymbol builtIn) => builtIn.Name switch
    {
        "Stop" => (BuiltInKind.Stop, "Stop"),
        var text when text.StartsWith("Schedule", StringComparison.Ordinal) => (BuiltInKind.Schedule, text["Schedule".Length..]),
        var text when text.StartsWith("Cancel", StringComparison.Ordinal) => (BuiltInKind.Cancel, text["Cancel".Length..]),
        var text when text.StartsWith("List", StringComparison.Ordinal) => (BuiltInKind.List, text["List".Length..]),
        var text => (BuiltInKind.Draw, text),
    };

    public static bool RunsLater(IMethodSymbol method, SyntaxNode syntax) =>
        method.IsAsync || (!method.ReturnsVoid && syntax.DescendantNodes().Any(node => node is YieldStatementSyntax));

    public static bool IsOverridable(ISymbol member) =>
        member is { IsSealed: false, ContainingType.IsSealed: false } and ({ IsVirtual: true } or { IsAbstract: true } or { IsOverride: true });

    private static bool IsFromLibrary(IOperation value) =>
        value is IConversionOperation conversion ? IsFromLibrary(conversion.Operand) : value.Type?.DeclaringSyntaxReferences.IsEmpty != false;

    public static IMethodSymbol? OperatorOf(IOperation operation) => operation switch
    {
        IBinaryOperation binary => binary.OperatorMethod,
        ICompoundAssignmentOperation compound => compound.OperatorMethod,
        IUnaryOperation unary => unary.OperatorMethod,
        IIncrementOrDecrementOperation step => step.OperatorMethod,
        _ => ((IConversionOperation)operation).OperatorMethod,
    };

    private static void NoteUnknown(IOperation operation, Unit unit)
    {
        unit.UnknownCalls.Add(operation.Syntax);
        unit.MayThrow = true;
    }

    private static bool DisposesOurs(IOperation resources) => resources is IVariableDeclarationGroupOperation group
        ? group.Declarations.SelectMany(declaration => declaration.Declarators).All(declarator => declarator.Symbol.Type.IsOurs())
        : (resources is IConversionOperation conversion ? conversion.Operand : resources).Type.IsOurs();

    public static bool CanReachThis(IOperation operation)
    {
        for (IOperation? outer = operation; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation { Symbol.IsStatic: true } or ILocalFunctionOperation { Symbol.IsStatic: true })
            {
                return false;
            }
        }

        return true;
    }

    // In "new { Busy }" and "(Busy, Idle)" the name is also that of the new member.
    public static bool GivesItsName(SyntaxNode syntax) =>
        syntax.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } or ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax { Parent: not AssignmentExpressionSyntax } };

    private static SyntaxNode NameOf(IOperation operation) => operation is IInvocationOperation { Syntax: InvocationExpressionSyntax call } ? call.Expression : operation.Syntax;

    private bool IsBuiltIn(ISymbol symbol) => IsBuiltIn(probe, symbol);

    private static void NoteBuiltIn(IMethodSymbol method, IOperation use, Unit unit)
    {
        (BuiltInKind kind, string name) = KindOf(method);
        bool canRedirect = kind == BuiltInKind.Draw && use is IInvocationOperation call && CanReachThis(call)
            && (call.Instance is null || UnitScanner.IsThis(call.Instance))
            && !call.Arguments.Any(argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.Name: "caller" or "line" or "file" });
        unit.BuiltIns.Add(new BuiltInUse(kind, name, NameOf(use), canRedirect, !method.Parameters.IsEmpty));
        unit.MayThrow |= kind == BuiltInKind.Schedule;
    }

    private static void Add(IMethodSymbol? target, IOperation use, IOperation? instance, IEnumerable<IArgumentOperation> arguments, Unit unit, bool deferred = false)
    {
        if (target is null)
        {
            return;
        }

        if (target.MethodKind == MethodKind.LocalFunction)
        {
            // Its body is scanned as a part of the member that declares it.
            unit.IsDeferred |= deferred;
            unit.MayThrow = true;
        }
        else if (target.DeclaringSyntaxReferences.IsEmpty && target.ContainingType.DeclaringSyntaxReferences.IsEmpty)
        {
            bool pure = LibraryCalls.IsPure(target);
            unit.MayThrow |= !pure || target.ContainingType.Name is not ("Math" or "Double");
            unit.ReadsElsewhere |= !pure && target.IsStatic;
            if (!LibraryCalls.IsSelfContained(target, arguments))
            {
                NoteUnknown(use, unit);
            }
        }
        else if (target.MethodKind == MethodKind.DelegateInvoke || target.IsExtern || (IsOverridable(target) && !target.IsImplicitlyDeclared))
        {
            NoteUnknown(use, unit);
        }
        else
        {
            SimpleNameSyntax? name = NameOf(use) switch { MemberAccessExpressionSyntax access => access.Name, var other => other as SimpleNameSyntax };
            bool canRename = UnitScanner.IsThis(instance) && !use.IsImplicit && !GivesItsName(use.Syntax);
            unit.Calls.Add(new Call(target.OriginalDefinition, canRename ? name?.Identifier : null, deferred));
            unit.MayThrow = true;
        }
    }
}
