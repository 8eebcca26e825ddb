using System.Runtime.CompilerServices;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Graph;

/// <summary>Leads from the class that a table became back to its cells. A <c>#line</c> directive could not name a cell.</summary>
internal sealed class CellMap
{
    // Weak, so that a map lives exactly as long as its tree, and no state outlasts a compilation.
    private static readonly ConditionalWeakTable<SyntaxTree, CellMap> Maps = new();

    private readonly List<int> positions = [];
    private readonly List<Stretch> sources = [];

    /// <summary>The text that a place was made from, or null if the place is the user's own C#.</summary>
    public static Stretch? SourceOf(Location location)
    {
        if (location.SourceTree is not { } tree || !Maps.TryGetValue(tree, out CellMap? map))
        {
            return null;
        }

        int found = map.positions.BinarySearch(location.SourceSpan.Start);
        return map.sources[Math.Max(0, found >= 0 ? found : ~found - 1)];
    }

    /// <summary>Says that the code from a position on comes from some text. Positions must not decrease.</summary>
    public void Mark(int position, Stretch source)
    {
        if (positions.Count > 0 && positions[^1] == position)
        {
            sources[^1] = source;
            return;
        }

        positions.Add(position);
        sources.Add(source);
    }

    public void Attach(SyntaxTree tree) => Maps.Add(tree, this);
}
