using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Graph;

/// <summary>A stretch of a user's file, as plain values.</summary>
/// <param name="Cell">In a table, the cell as a spreadsheet names it: <c>C4</c>, or <c>Events!C4</c> in a workbook.</param>
internal sealed record SourcePlace(string Path, LinePositionSpan Span, string? Cell = null)
{
    /// <summary>The first line, counted from 1.</summary>
    public int Line => Span.Start.Line + 1;

    public static SourcePlace Of(Location location)
    {
        if (CellMap.SourceOf(location) is { } cell)
        {
            return cell.Place;
        }

        FileLinePositionSpan mapped = location.GetMappedLineSpan();
        return new SourcePlace(mapped.Path ?? "", mapped.Span);
    }

    public static SourcePlace Of(SyntaxNode node) => Of(node.GetLocation());

    public static SourcePlace Of(ISymbol symbol) => Of(symbol.Locations.FirstOrDefault() ?? Location.None);

    /// <summary>The same stretch of a syntax tree, or null if it is not there, as can be under <c>#line</c>.</summary>
    public Location? In(SyntaxTree tree)
    {
        TextLineCollection lines = tree.GetText().Lines;
        bool Exists(LinePosition position) => position.Line < lines.Count && position.Character <= lines[position.Line].Span.Length;
        return Exists(Span.Start) && Exists(Span.End) && Location.Create(tree, lines.GetTextSpan(Span)) is var location && Of(location) == this ? location : null;
    }

    public override string ToString() => FormattableString.Invariant($"{Path}:{Line}{(Cell is null ? "" : ", cell " + Cell)}");
}
