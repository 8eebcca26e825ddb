using System.Collections.Concurrent;
using System.ComponentModel;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The files of distances and routings: those that the build has put into the program, and those on disk.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MovementFiles
{
    private static readonly ConcurrentDictionary<string, Lazy<MovementTables[]>> Built = new(StringComparer.OrdinalIgnoreCase);
    private static readonly ConcurrentDictionary<string, (DateTime Written, long Length, MovementTables[] Tables)> OnDisk = new();

    /// <summary>Adds a file that the build has read and checked.</summary>
    /// <param name="path">From the project's folder, with slashes.</param>
    /// <param name="sheets">In each, U+001E ends a row and U+001F a cell.</param>
    public static void Add(string path, string[] sheets) =>
        Built[path] = new(() => Array.ConvertAll(sheets, sheet => new MovementTables(new TextGrid(Array.ConvertAll(sheet.Split('\u001E'), row => row.Split('\u001F'))))));

    /// <summary>The same array for as long as the file is unchanged.</summary>
    internal static MovementTables[] Load(string path)
    {
        string slashed = "/" + path.Replace('\\', '/').Replace("./", "", StringComparison.Ordinal);
        string[] built = [.. Built.Keys.Where(known => ("/" + known).EndsWith(slashed, StringComparison.OrdinalIgnoreCase)).OrderBy(known => known.Length)];
        return built is [string only] ? Built[only].Value
            : built.Length == 0 ? Read(path)
            : built[0].Length == slashed.Length - 1 ? Built[built[0]].Value
            : throw Cells.Fault($"'{path}' could be any of {string.Join(", ", built)}. Give its folder too.");
    }

    private static MovementTables[] Read(string path)
    {
        var file = new FileInfo(File.Exists(path) || !File.Exists(Path.Combine(AppContext.BaseDirectory, path)) ? path : Path.Combine(AppContext.BaseDirectory, path));
        if (file.Extension.ToUpperInvariant() is ".XLSX" or ".MD")
        {
            throw Cells.Fault($"{path}: Such a file is read only at build time. Put it in the project, with a name that ends in .sim{file.Extension}.");
        }

        try
        {
            if (!file.Exists || !OnDisk.TryGetValue(file.FullName, out (DateTime Written, long Length, MovementTables[] Tables) known) || (known.Written, known.Length) != (file.LastWriteTimeUtc, file.Length))
            {
                var tables = new MovementTables(CsvFile.Read(file.FullName, MovementTables.IsHeading));
                _ = LegRules.Contradiction(tables.Legs) is ({ } leg, string why) ? throw new GridException(leg.Row, leg.Column, why)
                    : LegRules.UnknownStation(tables.Routings, tables.Legs) is ({ } step, string lost) ? throw new GridException(step.Row, step.Column, lost)
                    : 0;
                OnDisk[file.FullName] = known = (file.LastWriteTimeUtc, file.Length, [tables]);
            }

            return known.Tables;
        }
        catch (Exception fault) when (fault is GridException or InvalidDataException)
        {
            throw Cells.Fault(fault is GridException cell ? CsvFile.Describe(path, cell) : $"{path}: {fault.Message}");
        }
    }
}
