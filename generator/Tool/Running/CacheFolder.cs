using System.Security.Cryptography;

namespace Compiled.Simulation.Tool.Running;

/// <summary>
/// Named blobs that several processes share. An entry is whole or absent, and the least recently used make
/// room for new ones. No trouble with the folder is an error, since all that it holds can be made again.
/// </summary>
/// <param name="path">Null for a cache that keeps nothing.</param>
internal sealed class CacheFolder(string? path)
{
    // The folder may be one that holds other things, so only files with this ending are ever deleted.
    private const string Ending = ".compiled-cache";

    public int MaxEntries { get; init; } = 200;

    public long MaxBytes { get; init; } = 200 << 20;

    /// <summary>Never a shared folder such as the temporary one, since what is found in it gets run.</summary>
    public static CacheFolder OfUser()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string? caches = OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Caches")
            : Variable("XDG_CACHE_HOME") ?? Path.Combine(home, ".cache");
        return new CacheFolder(Variable("COMPILED_CACHE") ?? (Path.IsPathRooted(caches) ? Path.Combine(caches, "compiled") : null));
    }

    public byte[]? Read(string name)
    {
        byte[] stored = [];
        Try(folder =>
        {
            string file = Path.Combine(folder, name + Ending);
            stored = File.ReadAllBytes(file);
            File.SetLastWriteTimeUtc(file, DateTime.UtcNow);
        });
        const int Start = SHA256.HashSizeInBytes;
        return stored.Length >= Start && stored.AsSpan(0, Start).SequenceEqual(SHA256.HashData(stored.AsSpan(Start))) ? stored[Start..] : null;
    }

    public void Write(string name, byte[] content)
    {
        if (NewScratchFile([.. SHA256.HashData(content), .. content]) is { } scratch)
        {
            Try(folder => File.Move(scratch, Path.Combine(folder, name + Ending), overwrite: true));
            Delete(scratch);
            Try(Trim);
        }
    }

    /// <summary>The full path of a file that no other process knows, or null if it cannot be written. If it is left behind, it ages out.</summary>
    public string? NewScratchFile(byte[] content)
    {
        string? written = null;
        Try(folder =>
        {
            DirectoryInfo made = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            string file = Path.Combine(made.FullName, $"scratch-{Guid.NewGuid():N}{Ending}");
            File.WriteAllBytes(file, content);
            written = file;
        });
        return written;
    }

    /// <summary>Makes an entry of a scratch file.</summary>
    public void Adopt(string scratch, string name) => Try(_ => Write(name, File.ReadAllBytes(scratch)));

    public void Delete(string scratch) => Try(_ => File.Delete(scratch));

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private void Trim(string folder)
    {
        (int count, long bytes) = (0, 0);
        foreach (FileInfo file in new DirectoryInfo(folder).GetFiles("*" + Ending).Where(file => file.Exists).OrderByDescending(file => file.LastWriteTimeUtc))
        {
            (count, bytes) = (count + 1, bytes + file.Length);
            if (count > 1 && (count > MaxEntries || bytes > MaxBytes))
            {
                Delete(file.FullName);
            }
        }
    }

    private void Try(Action<string> work)
    {
        try
        {
            if (path is not null)
            {
                work(path);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The caller carries on as if the cache were empty.
        }
    }
}
