using System.Text;
using Compiled.Simulation.Compiler.Readers.Movement;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.TableFiles;
using Compiled.Simulation.Tool.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tool.Building;

/// <summary>The files of a model: those that were given, and those that they lead to.</summary>
internal sealed class ModelSources
{
    private readonly Dictionary<string, Fingerprint> fingerprints = [];
    private readonly Dictionary<string, InputFile> files = [];
    private readonly List<SyntaxTree> code = [];
    private readonly List<TableFile> tables = [];

    private ModelSources(string mainPath) => MainPath = mainPath;

    public string MainPath { get; }

    public IReadOnlyList<SyntaxTree> Code => code;

    /// <summary>The table files that hold a model. A net has its sheets of activities too.</summary>
    public IReadOnlyList<TableFile> Tables => tables;

    /// <summary>Every file that is not C#: tables and their data.</summary>
    public IReadOnlyCollection<InputFile> Files => files.Values;

    /// <summary>Every path that was looked at, as it was just before that. A file's absence counts too.</summary>
    public IReadOnlyCollection<Fingerprint> Fingerprints => fingerprints.Values;

    public IEnumerable<string> Paths => files.Keys.Concat(code.Select(tree => tree.FilePath));

    public static ModelSources Read(IReadOnlyList<string> fullPaths)
    {
        var sources = new ModelSources(fullPaths[0]);
        sources.code.AddRange(fullPaths.Where(IsCode).Select(sources.Parse));
        foreach (string path in fullPaths.Where(path => !IsCode(path)))
        {
            sources.AddTable(path);
        }

        sources.code.ForEach(sources.AddLoadedTables);
        return sources;
    }

    public static bool IsCode(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    public InputFile? FileAt(string path) => files.GetValueOrDefault(path);

    /// <summary>A file as its user sees it, or null if it is not text.</summary>
    public SourceText? TextAt(string path) => FileAt(path) is { Kind: InputKind.Text } file
        ? SourceText.From(file.Text.TrimStart('\uFEFF'))
        : code.Find(tree => tree.FilePath == path)?.GetText();

    private void AddTable(string path)
    {
        TableFile table = NetFiles.Read(Load(path), CancellationToken.None);
        if (MovementFile.IsOne(table) || (!NetFiles.IsModelFile(path) && !TableFinder.HoldsModel(table)))
        {
            // Any further file may be data.
            if (path == MainPath)
            {
                throw new UsageException($"There is no model in '{path}'. " + (table.Problems is [var problem, ..]
                    ? problem.Message
                    : "A table needs a header such as 'Event, State Change, Condition, Delay, Destination', a PNML file must end in .pnml, and a C# file must end in .cs."));
            }

            return;
        }

        tables.Add(table);
        foreach (string named in NamedFiles.Of(table))
        {
            Note(named);
            if (File.Exists(named))
            {
                Load(named);
            }
        }

        foreach (string candidate in HalfFile.PathsBeside(path))
        {
            AddIfHalf(candidate, path);
        }
    }

    // The distances and routings that C# code loads, which a project would have among its files.
    private void AddLoadedTables(SyntaxTree tree)
    {
        foreach (string path in tree.GetRoot().DescendantTokens().Select(token => token.IsKind(SyntaxKind.StringLiteralToken) ? NamedFiles.PathOf(tree.FilePath, token.ValueText) : null).OfType<string>().Where(TableNames.IsModelFile))
        {
            Note(path);
            if (File.Exists(path) && MovementFile.Of(TableLoader.Open(path).File, CancellationToken.None) is not null)
            {
                Load(path);
            }
        }
    }

    private void AddIfHalf(string path, string tablePath)
    {
        Note(path);

        // By its text, since one file can have several paths.
        if (File.Exists(path) && Parse(path) is var tree && HalfFile.IsHalfOf(tablePath, tree) && !code.Exists(known => known.GetText().ContentEquals(tree.GetText())))
        {
            code.Add(tree);
        }
    }

    private InputFile Load(string path)
    {
        Note(path);
        return FileAt(path) ?? (files[path] = TableLoader.Open(path).File);
    }

    private SyntaxTree Parse(string path)
    {
        Note(path);
        InputFile file = TableLoader.Open(path).File;
        return file.Kind == InputKind.Text
            ? CSharpSyntaxTree.ParseText(file.Text, ConsoleProject.ParseOptions, path, Encoding.UTF8)
            : throw new UsageException($"'{path}' cannot be read. {file.Text}");
    }

    private void Note(string path) => fingerprints.TryAdd(path, Fingerprint.Of(path));
}
