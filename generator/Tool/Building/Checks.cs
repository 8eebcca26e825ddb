using System.Collections.Immutable;
using Compiled.Simulation.Analyzers;
using Compiled.Simulation.Analyzers.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Does what the package's analyzers do for a project.</summary>
internal static class Checks
{
    /// <summary>The findings, less those that the source suppresses. The tool runs the checks itself, since an analyzer could not hand over their conclusions.</summary>
    public static IEnumerable<Diagnostic> Findings(Compilation compilation, IEnumerable<CheckedModel> models) =>
        CompilationWithAnalyzers.GetEffectiveDiagnostics(models.SelectMany(model => model.DiagnosticsIn(compilation)), compilation).Where(diagnostic => !diagnostic.IsSuppressed);

    /// <summary>The compiler's diagnostics, less those that are unfounded in a model.</summary>
    public static IEnumerable<Diagnostic> Founded(Compilation compilation, ImmutableArray<Diagnostic> fromCompiler)
    {
        // Analysis binds all the code again, which is not worth it with nothing to suppress.
        if (!fromCompiler.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning))
        {
            return fromCompiler;
        }

        // Some errors show only when the code is emitted, which analysis does not do.
        return compilation.WithAnalyzers([new ModelMemberSuppressor()]).GetAllDiagnosticsAsync().GetAwaiter().GetResult()
            .Where(diagnostic => !diagnostic.IsSuppressed)
            .Concat(fromCompiler.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
    }
}
