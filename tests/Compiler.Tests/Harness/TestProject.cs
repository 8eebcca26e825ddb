using System.Collections.Immutable;
using System.Reflection;
using Compiled.Simulation.Analyzers;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Projects;
using Compiled.Simulation.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Rules = Compiled.Simulation.Compiler.Diagnostics.Rules;

namespace Compiled.Simulation.Tests.Harness;

/// <summary>A user's project, built in memory with the generator and with nullable on. Files other than C# are additional files.</summary>
internal sealed class TestProject
{
    private readonly Compilation compilation;
    private readonly SourceFile[] files;
    private readonly TestProject? library;
    private readonly ImmutableArray<AdditionalText> additional;
    private readonly IReadOnlyList<Diagnostic> generatorDiagnostics;

    public TestProject(SourceFile[] files, OutputKind kind = OutputKind.DynamicallyLinkedLibrary, string[]? symbols = null, TestProject? library = null)
    {
        this.library = library;
        this.files = files;
        additional = [.. files.Where(file => !file.IsCSharp).Select(file => file.AsAdditionalText())];
        CSharpParseOptions options = Compilations.ParseOptions.WithPreprocessorSymbols(symbols ?? []);
        Driver = CreateDriver(options)
            .AddAdditionalTexts(additional)
            .RunGeneratorsAndUpdateCompilation(Compilations.Create(files.Where(file => file.IsCSharp), kind, options).AddReferences(library is null ? [] : [library.AsReference()]), out compilation, out var reported);
        generatorDiagnostics = reported;

        object? crash = (object?)Driver.GetRunResult().Results.Single().Exception ?? reported.FirstOrDefault(diagnostic => diagnostic.Id == Rules.CompilerFault.Id);
        Assert.True(crash is null, $"The generator crashed: {crash}\n\n{(files.Length == 1 ? files[0].Text : "")}");
    }

    /// <summary>The driver after its run, with what was generated.</summary>
    public GeneratorDriver Driver { get; }

    /// <summary>A library of one file, Model.cs. System and Compiled.Simulation are imported globally.</summary>
    public static TestProject Of(string source) => new([new SourceFile("Model.cs", source)]);

    public static GeneratorDriver CreateDriver(CSharpParseOptions options) => CSharpGeneratorDriver.Create(
        [new ModelGenerator().AsSourceGenerator()],
        parseOptions: options,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>Every error and warning, as an editor shows them.</summary>
    public IReadOnlyList<Problem> Problems(DiagnosticSeverity least = DiagnosticSeverity.Warning) => Shown(compilation.GetDiagnostics(), least);

    /// <summary>The project's models that have no errors, in the order of their names.</summary>
    public IEnumerable<ProjectModel> Models() => new ProjectModels(compilation, additional).All(CancellationToken.None);

    /// <summary>The warnings of the checks, as an editor shows them, in the order of their places.</summary>
    /// <param name="configure">Changes the options, as NoWarn and .editorconfig do.</param>
    public IReadOnlyList<Problem> Findings(Func<CompilationOptions, CompilationOptions>? configure = null) =>
        [.. AnalyzerDiagnostics(configure).Select(diagnostic => Problem.From(diagnostic, files)).OrderBy(problem => problem.File, StringComparer.Ordinal).ThenBy(problem => problem.Span.Start)];

    /// <summary>The same warnings as the analyzer gave them, with their remedies.</summary>
    public IEnumerable<Diagnostic> AnalyzerDiagnostics(Func<CompilationOptions, CompilationOptions>? configure = null) =>
        (configure is null ? compilation : compilation.WithOptions(configure(compilation.Options)))
            .WithAnalyzers([new ModelAnalyzer()], new AnalyzerOptions(additional)).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult().Where(diagnostic => !diagnostic.IsSuppressed);

    /// <summary>Each model's report, in the order of their names. A check that crashes fails the test.</summary>
    public IReadOnlyList<CheckReport> Reports()
    {
        CheckReport[] reports = [.. Models().Select(model => CheckedModel.Of(model, CancellationToken.None).Report)];
        Conclusion? crash = reports.SelectMany(report => report.Conclusions).FirstOrDefault(conclusion => conclusion.Text.StartsWith(ModelChecks.Failure, StringComparison.Ordinal));
        Assert.True(crash is null, crash?.Text);
        return reports;
    }

    /// <summary>The compiler looks at no method body once it has an error, from a generator or a declaration, that cannot be configured away.</summary>
    public IEnumerable<Problem> ErrorsThatEndTheBuildEarly() => generatorDiagnostics.Concat(compilation.GetDeclarationDiagnostics())
        .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error && diagnostic.Descriptor.CustomTags.Contains(WellKnownDiagnosticTags.NotConfigurable))
        .Select(diagnostic => Problem.From(diagnostic, files));

    /// <summary>Builds and loads the project. Any error or warning fails the test.</summary>
    public LoadedProject Load()
    {
        using var image = new MemoryStream();
        EmitResult emitted = compilation.Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded));
        List<Problem> problems = Shown(emitted.Diagnostics);
        Assert.True(problems.Count == 0, $"The build is not clean:\n{string.Join('\n', problems.Take(10))}");
        if (library is null)
        {
            return new LoadedProject(Assembly.Load(image.ToArray()));
        }

        var context = new System.Runtime.Loader.AssemblyLoadContext(null);
        context.LoadFromStream(library.Image(new EmitOptions()));
        return new LoadedProject(context.LoadFromStream(new MemoryStream(image.ToArray())));
    }

    // A reference assembly, which is what a build gives the compiler: it has no private members.
    private PortableExecutableReference AsReference() => MetadataReference.CreateFromStream(Image(new EmitOptions(metadataOnly: true, includePrivateMembers: false)));

    private MemoryStream Image(EmitOptions options)
    {
        var image = new MemoryStream();
        Assert.DoesNotContain(compilation.WithAssemblyName("Library").Emit(image, options: options).Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        image.Position = 0;
        return image;
    }

    private List<Problem> Shown(IReadOnlyList<Diagnostic> fromCompiler, DiagnosticSeverity least = DiagnosticSeverity.Warning)
    {
        // A suppressor makes the compiler bind everything again, so it runs only when it has work to do.
        if (fromCompiler.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning))
        {
            fromCompiler = compilation.WithAnalyzers([new ModelMemberSuppressor()]).GetAllDiagnosticsAsync().GetAwaiter().GetResult();
        }

        return [.. generatorDiagnostics.Concat(fromCompiler)
            .Where(diagnostic => diagnostic.Severity >= least && !diagnostic.IsSuppressed)
            .Select(diagnostic => Problem.From(diagnostic, files))];
    }
}
