using System.Globalization;

#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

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
