using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>Conditions that change the state, themselves or in what they call.</summary>
internal static class SideEffects
{
    public static IEnumerable<Finding> Find(CodeIndex code) => code.Conditions.Select(condition => In(code, condition)).OfType<Finding>();

    private static Finding? In(CodeIndex code, EmbeddedCode condition)
    {
        Unit own = code.Calls.Strings[condition];
        foreach (Unit unit in code.Reach([own], withDeferred: false))
        {
            foreach (IOperation operation in code.OperationsIn([unit]))
            {
                SourcePlace Place() => code.PlaceOf(unit == own ? operation.Syntax : condition.Nodes[0]);
                string through = unit.Member is { } member ? $" in '{member.Name}'" : "";
                if (Changes.By(operation).FirstOrDefault(changed => IsState(code, changed) || (unit == own && changed is IParameterReferenceOperation))?.Mentioned() is { } variable)
                {
                    return new Finding(CheckRules.SideEffect, Place(), unit == own && operation is ISimpleAssignmentOperation
                        ? $"This assigns to {code.Quoted(variable.Name)} instead of testing it. Write '==' to compare."
                        : $"Testing this condition changes {code.Quoted(variable.Name)}{through}, whether it holds or not. Move the change into an event.");
                }

                if (code.IsBuiltIn(operation, BuiltInKind.Schedule) || code.IsBuiltIn(operation, BuiltInKind.Cancel) || code.IsBuiltIn(operation, BuiltInKind.Stop) || code.IsBuiltIn(operation, BuiltInKind.List))
                {
                    return new Finding(CheckRules.SideEffect, Place(), $"Testing this condition calls '{((IInvocationOperation)operation).TargetMethod.Name}'{through}. Move the call into an event.");
                }
            }
        }

        return null;
    }

    // Another class's fields may belong to an object that the condition has just made.
    private static bool IsState(CodeIndex code, IOperation changed) =>
        changed is IMemberReferenceOperation { Member: var member } mention && member.IsStorage()
        && UnitScanner.IsThis(mention.Instance) && code.Type.SelfAndBases().Any(type => type.OriginalDefinition.Is(member.ContainingType.OriginalDefinition));
}
