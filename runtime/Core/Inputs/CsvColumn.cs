using System.Collections.Concurrent;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation;

/// <summary>Reads recorded numbers, for a <see cref="RecordedTrace"/> or an empirical <see cref="Distribution"/>.</summary>
public static class CsvColumn
{
    private static readonly ConcurrentDictionary<(string Path, string? Heading), (DateTime Written, long Length, double[] Numbers)> Known = new();

    /// <summary>The numbers of one column, without its empty cells. The file is parsed again only if it has changed.</summary>
    /// <param name="path">A CSV or TSV file, sought in the current folder and then beside the program.</param>
    /// <param name="heading">In any case and spacing. It can be left out if the file has one column.</param>
    public static double[] Read(string path, string? heading = null)
    {
        var file = new FileInfo(File.Exists(path) || !File.Exists(Path.Combine(AppContext.BaseDirectory, path)) ? path : Path.Combine(AppContext.BaseDirectory, path));
        try
        {
            if (!file.Exists || !Known.TryGetValue((file.FullName, heading), out (DateTime Written, long Length, double[] Numbers) known) || (known.Written, known.Length) != (file.LastWriteTimeUtc, file.Length))
            {
                double[] numbers = NumbersOf(CsvFile.Read(file.FullName, cell => heading is not null && Matches(cell, heading)), heading);
                Known[(file.FullName, heading)] = known = (file.LastWriteTimeUtc, file.Length, numbers);
            }

            return [.. known.Numbers];
        }
        catch (InvalidDataException fault)
        {
            throw Cells.Fault($"{path}: {fault.Message}");
        }
        catch (GridException fault)
        {
            throw Cells.Fault(CsvFile.Describe(path, fault));
        }
    }

    private static bool Matches(string cell, string heading) => cell.Length > 0 && TextGrid.Key(cell) == TextGrid.Key(heading);

    private static double[] NumbersOf(TextGrid grid, string? heading)
    {
        int[] rows = [.. Enumerable.Range(0, grid.Rows.Count).Where(row => !grid.IsBlank(row))];
        string[] top = rows.Length > 0 ? grid.Rows[rows[0]] : throw new InvalidDataException("The file is empty.");
        int column = heading is null ? 0 : Array.IndexOf(top, heading) is >= 0 and int exact ? exact : Array.FindIndex(top, cell => Matches(cell, heading));
        if (column < 0 || (heading is null && rows.Any(row => grid.Rows[row].Skip(1).Any(cell => cell.Length > 0))))
        {
            throw new InvalidDataException($"{(heading is null ? "There are several columns, so name one by its heading" : $"No column is headed '{heading}'")}. The first row has: {string.Join(", ", top)}.");
        }

        rows = [.. rows.Skip(heading is null && NumberStyle.LooksLikeNumber(top[0]) ? 0 : 1).Where(row => !TextGrid.IsNothing(grid[row, column]))];
        var style = new NumberStyle(rows.Select(row => grid[row, column]));
        return rows.Length == 0 ? throw new InvalidDataException("The column has no numbers.")
            : [.. rows.Select(row => style.Read(grid[row, column], row, column) ?? throw new GridException(row, column, $"'{grid[row, column]}' is not a number."))];
    }
}
