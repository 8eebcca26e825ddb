using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>A diagnostic as plain values, which the generator can cache.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, SourcePlace Place, string Message)
{
    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location.Create(Place.Path, default, Place.Span), Place.Cell is { } cell ? $"Cell {cell}: {Message}" : Message);
}
