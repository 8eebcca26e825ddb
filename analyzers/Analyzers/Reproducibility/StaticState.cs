using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Reproducibility;

/// <summary>Static variables that a run changes, each at its first change.</summary>
internal static class StaticState
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (IOperation operation in code.OperationsIn(code.Running))
        {
            foreach (ISymbol variable in Changes.By(operation).Select(Operands.Mentioned).OfType<ISymbol>().Where(variable => variable.IsStatic && variable.IsStorage() && seen.Add(variable)))
            {
                yield return new Finding(CheckRules.StaticState, code.PlaceOf(operation.Syntax),
                    $"'{variable.Name}' is static, so all replications share this change, also while they run at the same time. Keep it in a field of the model that is not static.");
            }
        }
    }
}
