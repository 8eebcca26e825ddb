using System.Collections.Immutable;
using Compiled.Simulation.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Runs every analyzer that the package gives a project.</summary>
internal static class Checks
{
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(ModelMemberSuppressor).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>The compiler's diagnostics, less those that are suppressed, and the analyzers' own.</summary>
    public static IEnumerable<Diagnostic> Run(Compilation compilation, ImmutableArray<AdditionalText> tables, ImmutableArray<Diagnostic> fromCompiler)
    {
        // Analysis binds all the code again, which is not worth it for suppressors with nothing to suppress.
        if (Analyzers.All(analyzer => analyzer is DiagnosticSuppressor) && !fromCompiler.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning))
        {
            return fromCompiler;
        }

        // Some errors show only when the code is emitted, which analysis does not do.
        return compilation.WithAnalyzers(Analyzers, new AnalyzerOptions(tables)).GetAllDiagnosticsAsync().GetAwaiter().GetResult()
            .Where(diagnostic => !diagnostic.IsSuppressed)
            .Concat(fromCompiler.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
    }
}
