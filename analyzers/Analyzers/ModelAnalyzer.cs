using System.Collections.Immutable;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Compiled.Simulation.Analyzers;

/// <summary>Warns of modelling mistakes in classes and tables. The compiler does not start it if all its rules are turned off.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ModelAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        typeof(CheckRules).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>().ToImmutableArray();

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // Every model has generated parts, which must not get the whole class skipped.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze);
        context.RegisterCompilationStartAction(start =>
        {
            var models = new ProjectModels(start.Compilation, start.Options.AdditionalFiles);
            start.RegisterSymbolAction(
                type => Check(models.Read((INamedTypeSymbol)type.Symbol, type.CancellationToken), type.Compilation, type.ReportDiagnostic, type.CancellationToken),
                SymbolKind.NamedType);
            start.RegisterAdditionalFileAction(
                file => models.Read(file.AdditionalFile, file.CancellationToken).ForEach(model => Check(model, file.Compilation, file.ReportDiagnostic, file.CancellationToken)));
        });
    }

    private static void Check(ProjectModel? model, Compilation compilation, Action<Diagnostic> report, CancellationToken cancellation)
    {
        foreach (Diagnostic diagnostic in model is null ? [] : CheckedModel.Of(model, cancellation).DiagnosticsIn(compilation))
        {
            report(diagnostic);
        }
    }
}
