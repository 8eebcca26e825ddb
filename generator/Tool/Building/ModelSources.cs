using System.Text;
using Compiled.Simulation.Tool.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tool.Building;

/// <summary>The files of a model: those that were given, and those that they lead to.</summary>
internal sealed class ModelSources
{
    private readonly Dictionary<string, Fingerprint> fingerprints = [];
    private readonly List<SyntaxTree> code = [];

    private ModelSources(string mainPath) => MainPath = mainPath;

    public string MainPath { get; }

    public IReadOnlyList<SyntaxTree> Code => code;

    /// <summary>Every path that was looked at, as it was just before that. A file's absence counts too.</summary>
    public IReadOnlyCollection<Fingerprint> Fingerprints => fingerprints.Values;

    public static ModelSources Read(IReadOnlyList<string> fullPaths)
    {
        var sources = new ModelSources(fullPaths[0]);
        sources.code.AddRange(fullPaths.Select(sources.Parse));
        return sources;
    }

    /// <summary>A file as its user sees it, or null if it is not text.</summary>
    public SourceText? TextAt(string path) => code.Find(tree => tree.FilePath == path)?.GetText();

    private SyntaxTree Parse(string path)
    {
        fingerprints[path] = Fingerprint.Of(path);
        return CSharpSyntaxTree.ParseText(File.ReadAllText(path), ConsoleProject.ParseOptions, path, Encoding.UTF8);
    }
}
