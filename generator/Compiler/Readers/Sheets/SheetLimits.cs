using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Counts what one file holds, over all its sheets, and refuses it at the first limit.</summary>
internal sealed class SheetLimits(string path)
{
    public const int MaxBytes = 20 * 1024 * 1024;
    public const int MaxRows = 50_000;

    /// <summary>As many as a worksheet has.</summary>
    public const int MaxColumns = 16_384;

    /// <summary>Short rows are filled up, so a small file could otherwise ask for a billion cells.</summary>
    public const int MaxCells = 2_500_000;

    public const string TooManyBytes = "The file is larger than 20 MB, the limit for a table.";
    public const string TooManyRows = "The file has more than 50,000 rows that are not empty, the limit for a table.";
    public const string TooManyColumns = "The row has more than 16,384 columns, the limit for a table.";
    public const string TooManyCells = "The file's rows times its columns make more than 2,500,000 cells, the limit for a table.";

    private int rows;
    private long cells;

    public void AddRow()
    {
        if (++rows > MaxRows)
        {
            throw Refusal(TooManyRows);
        }
    }

    public void AddCells(long count)
    {
        CheckRoomFor(count);
        cells += count;
    }

    public void CheckRoomFor(long count)
    {
        if (cells + count > MaxCells)
        {
            throw Refusal(TooManyCells);
        }
    }

    private SheetException Refusal(string message) => new(new Problem(Rules.TooLarge, new SourcePlace(path, default), message));
}
