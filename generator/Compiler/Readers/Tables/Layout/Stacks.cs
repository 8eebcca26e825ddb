using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Takes apart a row that stacks several edges or arcs, a line each.</summary>
internal static class Stacks
{
    public static bool SaysNothing(Stretch text) => text.IsVoid || text.Text.ToUpperInvariant() is "TRUE" or "ALWAYS" or "0" or "SCHEDULE";

    /// <summary>How many a cell stacks. One line among empty ones is no stack.</summary>
    public static int HeightOf(Cell cell) =>
        Stretch.LinesOf(cell) is var lines && lines.Count(line => line.Length > 0) <= 1 ? 1 : lines.FindLastIndex(line => line.Length > 0) + 1;

    /// <param name="things">What the row has several of.</param>
    public static Stretch[] Unstack(Cell cell, int count, string things)
    {
        List<Stretch> lines = Stretch.LinesOf(cell);
        return count == 1 || (SaysNothing(Stretch.Of(cell)) && lines.Count < count) ? [.. Enumerable.Repeat(Stretch.Of(cell), count)]
            : lines.Count >= count && lines.Skip(count).All(line => line.Length == 0) ? [.. lines.Take(count)]
            : throw Stretch.Of(cell).Error($"This row has {count} {things}, so this cell needs {count} lines, but it has {lines.Count}. Write '-' on a line that has nothing.", Rules.InvalidTable);
    }
}
