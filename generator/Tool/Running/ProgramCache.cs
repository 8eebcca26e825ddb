namespace Compiled.Simulation.Tool.Running;

/// <summary>
/// The cache's place for the program that some files compile to. Their paths and contents name the entry.
/// Which other files they lead to is known only after compiling, so the entry lists those itself.
/// </summary>
internal sealed class ProgramCache
{
    private readonly CacheFolder folder;
    private readonly Fingerprint[] given;
    private readonly string key;

    public ProgramCache(CacheFolder folder, IEnumerable<string> fullPaths)
    {
        this.folder = folder;
        given = [.. fullPaths.Select(Fingerprint.Of)];
        key = ToolBuild.Key(given.SelectMany(file => new[] { file.Path, file.Digest }));
    }

    public BuiltProgram? Find()
    {
        if (folder.Read(key) is not { } entry)
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(entry));
        for (int others = reader.ReadInt32(); others > 0; others--)
        {
            if (!new Fingerprint(reader.ReadString(), reader.ReadString()).IsCurrent)
            {
                return null;
            }
        }

        return new BuiltProgram(reader.ReadBytes(reader.ReadInt32()), reader.ReadString(), reader.ReadBoolean());
    }

    public void Store(BuiltProgram program, IReadOnlyCollection<Fingerprint> inputs)
    {
        // If a file was saved during the build, there is no telling which version was compiled.
        if (!inputs.Union(given).All(input => input.IsCurrent))
        {
            return;
        }

        Fingerprint[] others = [.. inputs.Except(given)];
        var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        writer.Write(others.Length);
        foreach (Fingerprint other in others)
        {
            writer.Write(other.Path);
            writer.Write(other.Digest);
        }

        writer.Write(program.Image.Length);
        writer.Write(program.Image);
        writer.Write(program.Warnings);
        writer.Write(program.IgnoresArguments);
        folder.Write(key, entry.ToArray());
    }
}
