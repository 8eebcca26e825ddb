using System.Globalization;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Names cells as a spreadsheet does. Rows and columns count from 0.</summary>
internal static class CellNames
{
    public static string Of(int row, int column)
    {
        string letters = "";
        for (int rest = column; rest >= 0; rest = (rest / 26) - 1)
        {
            letters = (char)('A' + (rest % 26)) + letters;
        }

        return letters + (row + 1).ToString(CultureInfo.InvariantCulture);
    }
}
