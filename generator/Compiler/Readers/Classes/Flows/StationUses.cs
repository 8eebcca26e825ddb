using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Finds the stations and lengths that a class names outright, so that a wrong one shows before the first event and not hours later.</summary>
internal static class StationUses
{
    public static IEnumerable<StationUse> In(DeclaredModel model) => model.Calls.All.SelectMany(unit => unit.Operations, (unit, operation) => operation switch
    {
        IInvocationOperation call => Of(model, unit, call, call.Instance, call.Arguments),
        IPropertyReferenceOperation { Property.IsIndexer: true } element => Of(model, unit, element, element.Instance, element.Arguments),
        _ => null,
    }).OfType<StationUse>();

    private static StationUse? Of(DeclaredModel model, Unit unit, IOperation use, IOperation? receiver, IEnumerable<IArgumentOperation> arguments)
    {
        object? Given(params string[] names) => arguments.FirstOrDefault(argument => names.Contains(argument.Parameter?.Name))?.Value is { } value
            ? (value is IConversionOperation { Operand: var plain } ? plain : value).ConstantValue.Value
            : null;

        return MemberOf(model, receiver) is { } member && (Given("from", "at", "station") as string, Given("to") as string, (Given("length") as IConvertible)?.ToDouble(null)) is var (from, to, length) && (from, to, length) is not (null, null, null)
            ? new StationUse(member, from, to, length, unit.Member?.Name ?? "Start", model.PlaceOf(use.Syntax))
            : null;
    }

    // A ride or a place in a local that is never assigned again belongs to the member that it was awaited from.
    private static string? MemberOf(DeclaredModel model, IOperation? receiver) => receiver switch
    {
        IFieldReferenceOperation { Field: var field } own when (field.IsStatic ? field.DeclaredAccessibility != Accessibility.Private || field.ContainingType.Is(model.Probe.Model) : UnitScanner.IsThis(own.Instance) && field.ContainingType.Is(model.Probe.Model))
            && field.Type.Name is "Distances" or "Fleet" or "Conveyor" && field.Type.IsOurs()
            && (field.IsReadOnly || model.Calls.All.All(unit => unit.Member?.Has("Start") == true || !unit.Assigns.Exists(use => use.Name == field.Name))) =>
            (field.IsStatic ? field.ContainingType.ToCode() : "this") + "." + Emit.Literals.Identifier(field.Name),
        ILocalReferenceOperation { Local: { IsUsing: true } local } when local.Type.IsOurs() => Root(receiver).Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(declarator => declarator.Symbol.Is(local))
            is { Initializer.Value: IAwaitOperation { Operation: IInvocationOperation request } } ? MemberOf(model, request.Instance) : null,
        _ => null,
    };

    private static IOperation Root(IOperation operation) => operation.Parent is { } parent ? Root(parent) : operation;
}
