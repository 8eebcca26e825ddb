using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Variables and parameters that have no effect on a run or its results.</summary>
internal static class UnusedVariables
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        if (!code.IsWhole || code.Flow.IsStill)
        {
            yield break;
        }

        IOperation[] operations = [.. code.OperationsIn(code.Calls.All)];
        var used = new HashSet<ISymbol?>(operations.OfType<IMemberReferenceOperation>().Where(IsUse).Select(Operands.Mentioned), SymbolEqualityComparer.Default);

        // Code that is handed the model, or that overrides a part of it, may read a parameter unseen.
        bool isOpen = code.Type.GetMembers().Any(member => CallScanner.IsOverridable(member) && !member.IsImplicitlyDeclared)
            || operations.Any(operation => operation is IInstanceReferenceOperation { IsImplicit: false, Parent: not (IMemberReferenceOperation or IInvocationOperation) } && operation.Type.Is(code.Type));
        foreach (DeclaredMember member in code.Declared.Members.Where(member => !used.Contains(member.Symbol) && CouldBeUnused(code, member)))
        {
            bool isPrivate = member.Symbol.DeclaredAccessibility == Accessibility.Private;
            string name = code.Quoted(member.Symbol.Name);
            if (member.Parameter is not null && (isPrivate || !isOpen))
            {
                yield return new Finding(CheckRules.Unused, member.Variable.Place, $"Nothing reads {name}, so its value has no effect on the results. Use it, or remove it.");
            }
            else if (isPrivate)
            {
                yield return new Finding(CheckRules.Unused, member.Variable.Place, $"Nothing reads {name}, and it is not reported. Use it, make it a statistic, or remove it.");
            }
        }
    }

    // A queue may report itself. A table's class also has fields that the user never named, which are those without a first value, and the RNK of SIGMA's lists.
    private static bool CouldBeUnused(CodeIndex code, DeclaredMember member) =>
        member is { Statistic: null, Variable.Kind: not ValueKind.Queue } && member.Symbol.IsStorage() && member.Symbol.ContainingType.Is(code.Type) && !member.Symbol.Has("Invariant")
        && !code.Effects.Escapes.ContainsKey(member.Symbol.Name)
        && !(CodeIndex.IsInTable(member.Symbol) && (member.Symbol.Name == "RNK" || CallGraph.DeclarationOf(member.Symbol)?.ChildNodes().Any() == false));

    private static bool IsUse(IMemberReferenceOperation mention) => mention.Parent switch
    {
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod: { Name: "Require" } check } } when check.ContainingType.IsTableService() => false,
        ISimpleAssignmentOperation assignment when assignment.Target == mention && IsForced(assignment) => true,
        _ => !mention.OnlyUpdatesItself(),
    };

    // A table has no discard: each field of a record that it takes needs a name, and so may the result of PUT and GET.
    private static bool IsForced(ISimpleAssignmentOperation assignment) =>
        CellMap.SourceOf(assignment.Syntax.GetLocation()) is { } cell
        && (cell.Text.Contains("→") || cell.Text.Contains("->") || assignment.Value.DescendantsAndSelf().Any(part => part.Type?.Name == "RecordLists"));
}
