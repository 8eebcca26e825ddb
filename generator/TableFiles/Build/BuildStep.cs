using System.Security.Cryptography;
using System.Text;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.TableFiles.Build;

/// <summary>
/// Reads the project's tables from <c>tables.txt</c>. Writes the data files that they name to <c>named.txt</c>,
/// and all that the compiler must get, originals or stand-ins, to <c>additional.txt</c>.
/// </summary>
internal static class BuildStep
{
    // MSBuild or the compiler's command line would split or change a path at these.
    private const string Unsafe = "\"*?";

    public static void Run(string folder)
    {
        string standIns = Path.Combine(folder, "stand-ins");
        HashSet<string> tables = [.. File.ReadLines(Path.Combine(folder, "tables.txt")).Where(path => path.Length > 0 && !IsLock(path))];
        var named = new SortedSet<string>(StringComparer.Ordinal);
        List<string> additional = [];
        foreach (string path in tables)
        {
            named.UnionWith(NamedFiles.Of(NetFiles.Read(Prepare(path), CancellationToken.None)));
        }

        named.ExceptWith(tables);

        // The compiler reports a missing file at the cell that names it.
        foreach (string path in named.Where(File.Exists))
        {
            Prepare(path);
        }

        File.WriteAllLines(Path.Combine(folder, "named.txt"), named);
        File.WriteAllLines(Path.Combine(folder, "additional.txt"), additional);

        // An editor follows unsaved changes only in a file that the compiler reads itself.
        InputFile Prepare(string path)
        {
            (InputFile file, bool isPlainUtf8) = TableLoader.Open(path);
            additional.Add(isPlainUtf8 && !path.AsSpan().ContainsAny(Unsafe) ? path : WriteStandIn(standIns, file));
            return file;
        }
    }

    // A project's own wildcard, such as *.xlsx, also matches the lock of an open workbook.
    private static bool IsLock(string path) => Path.GetFileName(path) is ['~', '$', ..] or ['.', '~', ..];

    /// <summary>It keeps the file's name, in a folder that tells files of one name apart.</summary>
    private static string WriteStandIn(string root, InputFile file)
    {
        string folder = Path.Combine(root, Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(file.Path)), 0, 6));
        string path = Path.Combine(folder, string.Concat(Path.GetFileName(file.Path).Select(character => Unsafe.Contains(character) ? '_' : character)));
        Directory.CreateDirectory(folder);
        File.WriteAllText(path, StandIn.Wrap(file));
        return path;
    }
}
