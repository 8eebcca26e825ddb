using System.Collections.Immutable;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>A diagnostic as plain values, which the generator can cache.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, SourcePlace Place, string Message)
{
    public const string SuggestionKey = "Suggestion";

    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;

    /// <summary>The name that the text at its place was probably meant to be.</summary>
    public string? Suggestion { get; init; }

    /// <param name="compilation">Lets it lie in one of the project's syntax trees, without which an editor offers no fix.</param>
    public Diagnostic ToDiagnostic(Compilation? compilation = null) => Diagnostic.Create(
        Rule,
        compilation?.SyntaxTrees.Where(tree => tree.FilePath == Place.Path).Select(Place.In).FirstOrDefault(found => found is not null)
            ?? Location.Create(Place.Path, default, Place.Span),
        Suggestion is null ? null : ImmutableDictionary<string, string?>.Empty.Add(SuggestionKey, Suggestion),
        Place.Cell is { } cell ? $"Cell {cell}: {Message}" : Message);
}
