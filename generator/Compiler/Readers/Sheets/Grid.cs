using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Lays scattered cells out as a rectangle whose size depends on how many they are, not on how far apart.</summary>
internal sealed class Grid(SheetLimits limits)
{
    private const int LongestGap = 3;

    private readonly HashSet<int> rows = [];
    private readonly HashSet<int> columns = [];

    /// <summary>Notes a cell that is not blank.</summary>
    public void Use(int row, int column)
    {
        if (rows.Add(row))
        {
            limits.AddRow();
        }

        columns.Add(column);
        limits.CheckRoomFor((long)rows.Count * columns.Count);
    }

    public Sheet ToSheet(string name, Func<int, int, Cell> cellAt, CancellationToken cancellation)
    {
        List<int> keptRows = WithShortGaps(rows);
        List<int> keptColumns = WithShortGaps(columns);
        limits.AddCells((long)keptRows.Count * keptColumns.Count);
        return new Sheet(name, keptRows.Select(RowAt).ToEquatable());

        EquatableArray<Cell> RowAt(int row)
        {
            cancellation.ThrowIfCancellationRequested();
            return keptColumns.Select(column => cellAt(row, column)).ToEquatable();
        }
    }

    private static List<int> WithShortGaps(HashSet<int> used)
    {
        List<int> kept = [];
        int next = 0;
        foreach (int index in used.OrderBy(index => index))
        {
            kept.AddRange(Enumerable.Range(next, Math.Min(index - next, LongestGap)));
            kept.Add(index);
            next = index + 1;
        }

        return kept;
    }
}
