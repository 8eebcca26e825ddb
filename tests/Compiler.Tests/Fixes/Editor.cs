using System.Collections.Immutable;
using Compiled.Simulation.CodeFixes;
using Compiled.Simulation.Generator;
using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Compiled.Simulation.Tests.Fixes;

/// <summary>Offers and applies fixes as an editor does: in a workspace that runs the generator, on diagnostics that lie in a document.</summary>
internal static class Editor
{
    private static readonly CodeFixProvider[] Providers =
        [.. typeof(ModelFix).Assembly.GetTypes().Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), false)).Select(Activator.CreateInstance).Cast<CodeFixProvider>()];

    /// <summary>The files as each fix on offer would leave them, by its title.</summary>
    /// <param name="warn">Gives a further diagnostic, from the first file.</param>
    public static async Task<Dictionary<string, string[]>> OffersAsync(string[] texts, Func<SyntaxTree, Diagnostic>? warn = null)
    {
        using var workspace = new AdhocWorkspace();
        Project project = Open(workspace, texts);
        SyntaxTree[] trees = await Task.WhenAll(project.Documents.Select(document => document.GetSyntaxTreeAsync()));
        Compilation compilation = await project.GetCompilationAsync();
        TestProject.CreateDriver(Compilations.ParseOptions).RunGeneratorsAndUpdateCompilation(compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(trees), out _, out var reported);

        List<CodeAction> actions = [];
        foreach (Diagnostic diagnostic in reported.Concat(compilation.GetDiagnostics()).Concat(warn is null ? [] : [warn(trees[0])]))
        {
            foreach (CodeFixProvider provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
            {
                await provider.RegisterCodeFixesAsync(new CodeFixContext(project.GetDocument(diagnostic.Location.SourceTree), diagnostic, (action, _) => actions.Add(action), default));
            }
        }

        Dictionary<string, string[]> offers = [];
        foreach (CodeAction action in actions)
        {
            Solution changed = Assert.IsType<ApplyChangesOperation>(Assert.Single(await action.GetOperationsAsync(default))).ChangedSolution;
            offers.Add(action.Title, await Task.WhenAll(project.DocumentIds.Take(texts.Length).Select(async id => (await changed.GetDocument(id).GetTextAsync()).ToString())));
        }

        return offers;
    }

    /// <summary>Asserts that a fix gives these files, and that they build cleanly.</summary>
    public static async Task AssertFixAsync(string title, string[] before, string[] after, Func<SyntaxTree, Diagnostic>? warn = null)
    {
        string[] actual = Assert.Contains(title, await OffersAsync(before, warn));

        Assert.All(after.Zip(actual), file => Assert.Equal(file.First, file.Second));
        Assert.Empty(new TestProject(Files(actual)).Problems());
    }

    private static SourceFile[] Files(string[] texts) => [.. texts.Select((text, i) => new SourceFile($"Part{i}.cs", text))];

    private static Project Open(AdhocWorkspace workspace, string[] texts)
    {
        Compilation plain = Compilations.Create(Files(texts), OutputKind.DynamicallyLinkedLibrary, Compilations.ParseOptions);
        Project empty = workspace.AddProject("UserProject", LanguageNames.CSharp).WithCompilationOptions(plain.Options).WithParseOptions(Compilations.ParseOptions)
            .AddMetadataReferences(plain.References).AddAnalyzerReference(new GeneratorReference());
        return plain.SyntaxTrees.Aggregate(empty, (project, tree) => project.AddDocument(Path.GetFileName(tree.FilePath), tree.GetText(), filePath: tree.FilePath).Project);
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> generators = [new ModelGenerator().AsSourceGenerator()];

        public override string FullPath => typeof(ModelGenerator).Assembly.Location;

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => generators;
    }
}
