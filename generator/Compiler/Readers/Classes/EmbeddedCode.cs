using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>C# in an attribute's string, and where the probe has placed it.</summary>
internal sealed class EmbeddedCode(string role, AttributeString source)
{
    /// <summary>The attribute property that holds it.</summary>
    public string Role { get; } = role;

    public AttributeString Source { get; } = source;

    public bool IsArgumentList => Role == "With";

    /// <summary>Its stretch of the probe's text.</summary>
    public TextSpan Span { get; set; }

    /// <summary>Its expression, or each of its arguments, in the probe.</summary>
    public IReadOnlyList<SyntaxNode> Nodes { get; set; } = [];

    public static EmbeddedCode? Of(AttributeData attribute, string role) =>
        AttributeString.Named(attribute, role) is { } source ? new EmbeddedCode(role, source) : null;

    public SourcePlace PlaceOf(TextSpan inProbe) =>
        Span.IntersectsWith(inProbe) ? Source.PlaceOf(new TextSpan(Math.Max(0, inProbe.Start - Span.Start), inProbe.Length)) : Source.Place;

    /// <summary>Parses the text on its own, so that it cannot reach beyond its place in generated code.</summary>
    public Problem? SyntaxProblem(ParseOptions options)
    {
        string text = Source.Value;
        SyntaxNode node = IsArgumentList || Role == "Over"
            ? SyntaxFactory.ParseArgumentList($"({text}\n)", options: options)
            : SyntaxFactory.ParseExpression($" {text}\n", options: options);
        (TextSpan Span, string Message)? fault = node.GetDiagnostics().FirstOrDefault(Probe.IsError) is { } error
            ? (error.Location.SourceSpan, Probe.MessageOf(error))
            : SyntaxFactory.ParseTokens(text).Any(token => token.ContainsDirectives) ? (node.Span, "A preprocessor directive cannot stand here") : null;
        return fault is var (span, message)
            ? new Problem(Rules.InvalidExpression, Source.PlaceOf(new TextSpan(Math.Max(0, span.Start - 1), span.Length)), $"{Role} does not compile: {message}.")
            : null;
    }
}
