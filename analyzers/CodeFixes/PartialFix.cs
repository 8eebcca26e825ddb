using System.Collections.Immutable;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.CodeFixes;

/// <summary>Makes a model and the types around it partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), System.Composition.Shared]
public sealed class PartialFix : ModelFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.NotPartial.Id);

    // 'partial' must be the last modifier.
    private protected override void Offer(FixSite site) => site.Offer(
        "Add 'partial'",
        [.. site.Types.SelectMany(ShapeReader.Declarations).Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
            .Select(type => Edit.Insert(type.SyntaxTree, type.Keyword.SpanStart, "partial "))]);
}
