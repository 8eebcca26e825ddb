using System.Text;

namespace Compiled.Simulation.Hosting;

/// <summary>Lines up rows of text.</summary>
internal static class Columns
{
    /// <summary>Writes rows of equal length. Columns from <paramref name="firstRightAligned"/> on are aligned as numbers.</summary>
    public static void Write(TextWriter output, IReadOnlyList<string[]> rows, string indent = "", int firstRightAligned = int.MaxValue)
    {
        int[] widths = new int[rows.Count == 0 ? 0 : rows[0].Length];
        foreach (string[] row in rows)
        {
            for (int i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Max(widths[i], row[i].Length);
            }
        }

        var line = new StringBuilder();
        foreach (string[] row in rows)
        {
            line.Clear().Append(indent);
            for (int i = 0; i < widths.Length; i++)
            {
                line.Append(i < firstRightAligned ? row[i].PadRight(widths[i]) : row[i].PadLeft(widths[i])).Append("  ");
            }

            output.WriteLine(line.ToString().TrimEnd());
        }
    }
}
