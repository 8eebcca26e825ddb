using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>Walks one body of code and notes what it does.</summary>
internal sealed class UnitScanner(Probe probe)
{
    private readonly HashSet<ISymbol> modelTypes = new(probe.Model.SelfAndBases().Select(type => type.OriginalDefinition), SymbolEqualityComparer.Default);
    private readonly CallScanner calls = new(probe);

    public static bool IsThis(IOperation? instance) =>
        instance is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance, Syntax: not BaseExpressionSyntax };

    public void Scan(IOperation root, Unit unit)
    {
        // A stack of our own, because a long chain of operators is as deep as it is long.
        var pending = new Stack<IOperation>([root]);
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            if (operation is IAnonymousFunctionOperation function)
            {
                var lambda = new Unit(unit.Member) { IsDeferred = !LibraryCalls.IsUsedAtOnce(function.Parent) };
                unit.Lambdas.Add(lambda);
                Scan(function.Body, lambda);
            }
            else if (operation is not (INameOfOperation or IAttributeOperation))
            {
                unit.Operations.Add(operation);
                Note(operation, unit);
                foreach (IOperation child in operation.ChildOperations.Reverse())
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>The name of the model's variable that a symbol stands for, or null.</summary>
    public string? VariableName(ISymbol symbol) => symbol switch
    {
        { IsStatic: true } => null,
        IFieldSymbol { AssociatedSymbol: IPropertySymbol property } when IsInModel(property) => property.Name,
        IParameterSymbol { ContainingSymbol: IMethodSymbol constructor } when IsInModel(constructor) && IsPrimary(constructor) => symbol.Name,
        IFieldSymbol or IPropertySymbol when IsInModel(symbol) && symbol.IsStorage() => symbol.Name,
        _ => null,
    };

    private static bool IsPrimary(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Constructor, DeclaringSyntaxReferences: [var reference] } && reference.GetSyntax() is TypeDeclarationSyntax;

    private bool IsInModel(ISymbol member) => modelTypes.Contains(member.ContainingType.OriginalDefinition);

    private void Note(IOperation operation, Unit unit)
    {
        unit.UsesFileLocalName |= operation.Type is INamedTypeSymbol { IsFileLocal: true }
            || operation is IMemberReferenceOperation { Member.ContainingType.IsFileLocal: true } or IInvocationOperation { TargetMethod.ContainingType.IsFileLocal: true };
        switch (operation)
        {
            case IFieldReferenceOperation or IPropertyReferenceOperation when operation is IMemberReferenceOperation member && member.Member.IsStorage():
                NoteStorage(member, member.Member, member.Instance, unit);
                CallScanner.NoteOverridable(member, unit);
                break;
            case IParameterReferenceOperation reference when VariableName(reference.Parameter) is { } name:
                NoteVariable(name, reference, own: true, unit);
                break;
            case IArrayElementReferenceOperation element:
                unit.MayThrow = true;
                unit.ReadsElsewhere |= !IsOwnVariable(element.ArrayReference);
                break;
            case IPropertyReferenceOperation or IInvocationOperation when Receiver(operation)?.Type is { } type && type.IsOurs() && (type.IsValueType || type.IsFacility() || type.Name == "Vehicle"):
                unit.UsesFacility = true;
                unit.ReadsElsewhere |= type.IsValueType || operation is IInvocationOperation { TargetMethod.Name: "Positions" };
                calls.Note(operation, unit);
                break;
            case IPropertyReferenceOperation or IInvocationOperation when Receiver(operation) is { Type.IsValueType: false } receiver && !IsThis(receiver):
                unit.ReadsElsewhere |= !IsOwnVariable(receiver) || receiver.Type.TypeKind == TypeKind.Interface || !receiver.Type.DeclaringSyntaxReferences.IsEmpty;
                calls.Note(operation, unit);
                break;
            case IArgumentOperation { Value: var value } when Unconverted(value) is { Type: { IsValueType: false, SpecialType: not SpecialType.System_String } } passed:
                unit.UsesFacility |= passed.Type.IsFacility();
                unit.ReadsElsewhere |= !IsOwnVariable(passed) && passed is not (IDelegateCreationOperation or IInvocationOperation);
                break;
            case IForEachLoopOperation loop:
                unit.UsesFacility |= Unconverted(loop.Collection).Type.IsFacility();
                unit.ReadsElsewhere |= !IsOwnVariable(Unconverted(loop.Collection));
                calls.Note(operation, unit);
                break;
            default:
                calls.Note(operation, unit);
                break;
        }
    }

    private static IOperation? Receiver(IOperation operation) => (operation as IInvocationOperation)?.Instance ?? (operation as IMemberReferenceOperation)?.Instance;

    private static IOperation Unconverted(IOperation value) => value is IConversionOperation conversion ? Unconverted(conversion.Operand) : value;

    // The contents of a variable are followed one level down: its own elements and members, but not theirs.
    private bool IsOwnVariable(IOperation value) => value switch
    {
        IMemberReferenceOperation member => IsThis(member.Instance) && VariableName(member.Member) is not null,
        IArrayElementReferenceOperation element => element.Type.IsQueue() && IsOwnVariable(element.ArrayReference),
        _ => false,
    };

    private void NoteStorage(IOperation mention, ISymbol symbol, IOperation? instance, Unit unit)
    {
        bool own = IsThis(instance);
        if (VariableName(symbol) is { } name)
        {
            NoteVariable(name, mention, own, unit);
        }

        bool isFixed = symbol is IFieldSymbol { IsConst: true } or IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true };
        bool inOtherObject = instance is null || (instance.Type is { IsValueType: false } && (!own || VariableName(symbol) is null));
        unit.ReadsElsewhere |= inOtherObject && !isFixed;
        unit.MayThrow |= inOtherObject && instance is not null;
    }

    private static void NoteVariable(string name, IOperation mention, bool own, Unit unit)
    {
        Access access = AccessRules.Of(mention);
        var use = new Use(name, mention.Syntax, Directions.Of(mention));
        if (access.HasFlag(Access.WriteElement))
        {
            if (own && mention.Parent is IArrayElementReferenceOperation { Syntax: ElementAccessExpressionSyntax syntax, Indices.Length: <= Graph.Statistic.MostTrackedIndices } element
                && element.Indices.All(index => index.Type?.SpecialType == SpecialType.System_Int32))
            {
                unit.ElementWrites.Add(new ElementWrite(name, syntax, Directions.Of(element)));
            }
            else
            {
                access |= Access.Mutate;
            }
        }

        (access.HasFlag(Access.Read) ? unit.Reads : null)?.Add(use);
        (access.HasFlag(Access.Assign) ? unit.Assigns : null)?.Add(use);
        (access.HasFlag(Access.Mutate) ? unit.Mutates : null)?.Add(use);
        (access.HasFlag(Access.Escape) ? unit.Escapes : null)?.Add(use);
    }
}
