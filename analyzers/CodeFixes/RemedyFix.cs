using System.Collections.Immutable;
using System.Globalization;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Compiled.Simulation.CodeFixes;

/// <summary>
/// Applies the remedies that a check attaches to its warning. Each is a property "Remedy0", "Remedy1" and so on, whose
/// lines are a title, a guard or nothing, a priority or nothing, and then "Routine Index" for each edge to change.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp), System.Composition.Shared]
public sealed class RemedyFix : ModelFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        typeof(CheckRules).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>().Select(rule => rule.Id).ToImmutableArray();

    private protected override void Offer(FixSite site)
    {
        INamedTypeSymbol? model = site.Types.FirstOrDefault(type => type.Has("Model"));
        for (int i = 0; model is not null && site.Diagnostic.Properties.GetValueOrDefault(FormattableString.Invariant($"Remedy{i}")) is { } remedy; i++)
        {
            string[] lines = remedy.TrimEnd('\n').Split('\n');
            AttributeData?[] edges = [.. lines.Skip(3).Select(line => Find(model, line))];

            // Half a remedy might make things worse.
            if (edges.Length > 0 && !edges.Contains(null))
            {
                site.Offer(lines[0], [.. edges.SelectMany(edge => EdgeEdits.Of(edge!, lines[1].Length == 0 ? null : lines[1], Number(lines[2])))]);
            }
        }
    }

    private static AttributeData? Find(INamedTypeSymbol model, string line) => line.Split(' ') is [var routine, var position] && Number(position) is { } index
        ? model.GetMembers(routine).SelectMany(method => method.GetAttributes()).Where(RoutineReader.IsEdge).ElementAtOrDefault(index)
        : null;

    private static int? Number(string text) => int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;
}
