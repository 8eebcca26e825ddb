using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Commands;

/// <summary>Checks the files that a command line names.</summary>
internal static class GivenFiles
{
    /// <summary>Their full paths, each once.</summary>
    public static string[] Resolve(IEnumerable<string> paths) => [.. paths.Select(Resolve).Distinct()];

    private static string Resolve(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"'{path}' is a folder. Name a file.");
        }

        if (!File.Exists(path))
        {
            throw new UsageException($"There is no file '{path}'.{Suggest(path)}");
        }

        // A file is read more than once, and a pipe would be empty the second time.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return stream.CanSeek ? Path.GetFullPath(path) : throw new UsageException($"'{path}' is a pipe or a device. Save the model to a file.");
    }

    private static string Suggest(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        string typed = Path.GetFileName(path);
        var directory = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        string[] names = directory.Exists ? [.. directory.EnumerateFiles("*", new EnumerationOptions()).Select(file => file.Name).Order(StringComparer.Ordinal)] : [];
        string? nearest = names.FirstOrDefault(name => name.StartsWith(typed + ".", StringComparison.OrdinalIgnoreCase)) ?? Spelling.Nearest(typed, names);
        return nearest is null ? "" : $" Did you mean '{Path.Combine(folder, nearest)}'?";
    }
}
