using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>Groups the variables that are copied into each other, and so can be equal to the last bit.</summary>
internal sealed class Copies
{
    private readonly Dictionary<ISymbol, ISymbol> groups = new(SymbolEqualityComparer.Default);
    private readonly ILookup<ISymbol, Assignment> byGroup;

    public Copies(IReadOnlyList<Assignment> assignments)
    {
        ILookup<ISymbol, ISymbol> links = assignments.Where(given => given.Step is null && given.Value.Number() is null)
            .SelectMany(given => Assignments.SourceOf(given.Value) is { } source ? [(given.Variable, source), (source, given.Variable)] : Array.Empty<(ISymbol From, ISymbol To)>())
            .ToLookup<(ISymbol From, ISymbol To), ISymbol, ISymbol>(link => link.From, link => link.To, SymbolEqualityComparer.Default);
        foreach (ISymbol first in links.Select(link => link.Key))
        {
            for (var pending = new Stack<ISymbol>([first]); pending.Count > 0;)
            {
                if (pending.Pop() is var next && !groups.ContainsKey(next))
                {
                    groups[next] = first;
                    links[next].ToList().ForEach(pending.Push);
                }
            }
        }

        byGroup = assignments.ToLookup<Assignment, ISymbol>(given => GroupOf(given.Variable), SymbolEqualityComparer.Default);
    }

    public bool Link(ISymbol one, ISymbol other) => GroupOf(one).Is(GroupOf(other));

    /// <summary>The values given to a variable and to all that it is copied to or from.</summary>
    public IEnumerable<Assignment> GivenTo(ISymbol variable) => byGroup[GroupOf(variable)];

    private ISymbol GroupOf(ISymbol variable) => groups.TryGetValue(variable, out ISymbol? group) ? group : variable;
}
