using System.Security.Cryptography;

namespace Compiled.Simulation.Tool.Running;

/// <summary>A path and a digest of what is there.</summary>
internal sealed record Fingerprint(string Path, string Digest)
{
    // Far above the limit for a table, so a file that will be refused for its size is refused at once.
    private const long MaxBytes = 256 << 20;

    public bool IsCurrent => this == Of(Path);

    public static Fingerprint Of(string path)
    {
        try
        {
            // Opening a pipe would wait for a writer, and a device may never end. Both have no length.
            var link = new FileInfo(path);
            FileInfo file = link.Exists && link.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target ? target : link;
            if (!file.Exists || file.Length is 0 or > MaxBytes)
            {
                return new Fingerprint(path, file.Exists ? $"{file.Length} bytes" : "missing");
            }

            // A spreadsheet keeps its file open for writing.
            using FileStream stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return new Fingerprint(path, Convert.ToHexString(SHA256.HashData(stream)));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new Fingerprint(path, "unreadable");
        }
    }
}
