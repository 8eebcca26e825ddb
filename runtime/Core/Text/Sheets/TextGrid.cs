#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>The trimmed cells of a sheet or a CSV file. Its rows may differ in length.</summary>
internal sealed class TextGrid(IReadOnlyList<string[]> rows)
{
    public IReadOnlyList<string[]> Rows => rows;

    public string this[int row, int column] => column >= 0 && column < rows[row].Length ? rows[row][column] : "";

    public bool IsBlank(int row) => Array.TrueForAll(rows[row], cell => cell.Length == 0);

    /// <summary>Without the spaces and marks that nobody sees.</summary>
    public static string Clean(string cell) => cell.Trim().Trim('\uFEFF', '\u200B', '\u200E', '\u200F').Replace('\u00A0', ' ').Trim().Normalize();

    public static bool IsNothing(string cell) => cell is "" or "-" or "\u2013" or "\u2014";

    /// <summary>A heading in lower case, without its unit in brackets, its spaces and its punctuation.</summary>
    public static string Key(string heading) => string.Concat(heading.Split('(', '[')[0].Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));
}

/// <summary>A cell that cannot be read. Rows and columns count from 0.</summary>
internal sealed class GridException(int row, int column, string message) : Exception(message)
{
    public int Row { get; } = row;

    public int Column { get; } = column;
}
