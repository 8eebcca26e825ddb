using System.Collections.Immutable;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Projects;
using Compiled.Simulation.Generator;
using Compiled.Simulation.Hosting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Tool.Building;

/// <summary>A model's files after the generator has run on them.</summary>
internal sealed class ModelBuild
{
    private readonly ImmutableArray<Diagnostic> fromGenerator;
    private readonly ImmutableArray<AdditionalText> additional;

    public ModelBuild(ModelSources sources)
    {
        Sources = sources;
        Input = ConsoleProject.Create(sources.Code);
        additional = [.. sources.Files.Select(file => new LoadedText(file))];
        GeneratorRunResult run = CSharpGeneratorDriver.Create([new ModelGenerator().AsSourceGenerator()], additional, ConsoleProject.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(Input, out Compilation output, out fromGenerator).GetRunResult().Results.Single();
        Output = output;
        Generated = run.GeneratedSources;
    }

    public ModelSources Sources { get; }

    /// <summary>The user's own code.</summary>
    public Compilation Input { get; }

    /// <summary>The user's code and the generated code.</summary>
    public Compilation Output { get; }

    public IReadOnlyList<GeneratedSourceResult> Generated { get; }

    /// <summary>The models that have no errors, read again each time.</summary>
    public IEnumerable<ProjectModel> Models => new ProjectModels(Input, additional).All(CancellationToken.None);

    /// <summary>What the checks said in <see cref="Diagnose"/>. Empty if there are errors.</summary>
    public IReadOnlyList<CheckedModel> Checked { get; private set; } = [];

    /// <summary>Everything that a build would report. Like the C# compiler, it stops at the first stage with errors, which would cause others.</summary>
    /// <param name="compile">Compiles <see cref="Output"/>, for a caller that wants more from that than its diagnostics.</param>
    public IReadOnlyList<Diagnostic> Diagnose(Func<ImmutableArray<Diagnostic>>? compile = null)
    {
        ImmutableArray<Diagnostic> syntax = Input.GetParseDiagnostics();
        return syntax.Any(IsError) ? syntax
            : fromGenerator.Any(IsError) ? fromGenerator
            : Generated.Count == 0 && fromGenerator.IsEmpty ? throw NoModel()
            : [.. fromGenerator, .. WithFindings([.. Checks.Founded(Output, compile?.Invoke() ?? Output.GetDiagnostics())])];
    }

    private IEnumerable<Diagnostic> WithFindings(Diagnostic[] fromCompiler)
    {
        Checked = fromCompiler.Any(IsError) ? [] : [.. Models.Select(model => CheckedModel.Of(model, CancellationToken.None))];
        return fromCompiler.Concat(Checks.Findings(Input, Checked));
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private UsageException NoModel() => new(
        $"There is no model in '{Sources.MainPath}'. A model is a table, or a class marked [Model] under 'using Compiled.Simulation;'. If this is the C# half of a table, name the table.");
}
