using System.Collections.Immutable;
using System.Globalization;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>A model with its report, less the findings that its table asks to ignore.</summary>
internal sealed record CheckedModel(ModelGraph Graph, CheckReport Report)
{
    public static CheckedModel Of(ProjectModel found, CancellationToken cancellation)
    {
        CheckReport report = ModelChecks.Run(found.Model, cancellation);
        return new CheckedModel(found.Model.Graph, report with { Findings = [.. report.Findings.Where(finding => found.Ignores?.Cover(finding.Rule, finding.Place) != true)] });
    }

    public IEnumerable<Diagnostic> DiagnosticsIn(Compilation compilation)
    {
        ILookup<string, SyntaxTree>? trees = null;
        foreach (Finding finding in Report.Findings)
        {
            trees ??= compilation.SyntaxTrees.ToLookup(tree => tree.FilePath);
            Diagnostic plain = new Problem(finding.Rule, finding.Place, finding.Message).ToDiagnostic();
            Location location = trees[finding.Place.Path].Select(tree => LocationIn(tree, finding.Place)).FirstOrDefault(found => found is not null) ?? plain.Location;
            ImmutableDictionary<string, string?> remedies = finding.Remedies
                .Select((remedy, i) => new KeyValuePair<string, string?>(FormattableString.Invariant($"Remedy{i}"), TextOf(remedy))).ToImmutableDictionary();
            yield return Diagnostic.Create(finding.Rule, location, remedies, plain.GetMessage(CultureInfo.InvariantCulture));
        }
    }

    // Only a location in a tree obeys #pragma, [SuppressMessage] and .editorconfig. Under #line, a place may lie outside its file.
    private static Location? LocationIn(SyntaxTree tree, SourcePlace place)
    {
        TextLineCollection lines = tree.GetText().Lines;
        bool Exists(LinePosition position) => position.Line < lines.Count && position.Character <= lines[position.Line].Span.Length;
        return Exists(place.Span.Start) && Exists(place.Span.End) && Location.Create(tree, lines.GetTextSpan(place.Span)) is var location && SourcePlace.Of(location) == place ? location : null;
    }

    // What a code fix reads: the title, the guard, the priority, then a line for each edge.
    private static string TextOf(Remedy remedy) => string.Join(
        "\n",
        new[] { remedy.Title, remedy.Guard ?? "", remedy.Priority?.ToString(CultureInfo.InvariantCulture) ?? "" }
            .Concat(remedy.Edges.Select(edge => FormattableString.Invariant($"{edge.Routine} {edge.Index}"))));
}
