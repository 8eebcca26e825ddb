using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Running;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>The file that a conversion writes. The constructor refuses one that must not be written.</summary>
internal sealed class OutputFile
{
    private readonly bool force;

    public OutputFile(string path, ModelSources sources, bool force)
    {
        this.force = force;
        FullPath = Path.GetFullPath(path);

        // Comparing contents also catches an input under another name: a link, or another letter case.
        string? digest = File.Exists(FullPath) ? Fingerprint.Of(FullPath).Digest : null;
        string? refusal =
            Directory.Exists(FullPath) ? "is a folder. Name the file to write."
            : !Directory.Exists(Path.GetDirectoryName(FullPath)) ? "is in a folder that does not exist."
            : sources.Paths.Any(input => input == FullPath || Fingerprint.Of(input).Digest == digest) ? "is one of the model's own files, or a copy of one. Choose another with --output."
            : digest is not null && !force ? "exists. Overwrite it with --force, or choose another with --output."
            : null;
        if (refusal is not null)
        {
            throw new UsageException($"'{path}' {refusal}");
        }
    }

    public string FullPath { get; }

    public void Write(byte[] content)
    {
        using var stream = new FileStream(FullPath, force ? FileMode.Create : FileMode.CreateNew, FileAccess.Write);
        stream.Write(content);
    }
}
