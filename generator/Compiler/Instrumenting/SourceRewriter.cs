using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Instrumenting;

/// <summary>Applies changes to a stretch of source, token by token. Each change covers whole tokens, or none.</summary>
internal static class SourceRewriter
{
    /// <summary>Keeps every token on its line, so that one <c>#line</c> maps the whole copy.</summary>
    public static string KeepingLines(SyntaxNode node, TextSpan span, IEnumerable<TextChange> changes) =>
        Rewrite(node.DescendantTokens(span).Where(token => span.Contains(token.Span)), changes, trivia => string.Concat(trivia.Select(Keep)));

    /// <summary>Joins the nodes with commas, and drops their comments and line breaks.</summary>
    public static string OnOneLine(IEnumerable<SyntaxNode> nodes, IReadOnlyList<TextChange> changes) =>
        string.Join(", ", nodes.Select(node => Rewrite(node.DescendantTokens(), changes.Where(change => node.Span.Contains(change.Span)), trivia => trivia.Any() ? " " : "")));

    // The conditions were settled when the original was parsed, and may rest on a #define in its file.
    private static string Keep(SyntaxTrivia trivia) =>
        (trivia.IsDirective && trivia.Kind() is not (SyntaxKind.LineDirectiveTrivia or SyntaxKind.LineSpanDirectiveTrivia)) || trivia.IsKind(SyntaxKind.DisabledTextTrivia)
            ? new string('\n', SourceText.From(trivia.ToFullString()).Lines.Count - 1)
            : trivia.ToFullString();

    private static string Rewrite(IEnumerable<SyntaxToken> tokens, IEnumerable<TextChange> changes, Func<IEnumerable<SyntaxTrivia>, string> between)
    {
        var pending = new Queue<TextChange>(changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.Length));
        var text = new StringBuilder();
        SyntaxToken? previous = null;
        int replacedUpTo = 0;
        foreach (SyntaxToken token in tokens)
        {
            if (previous is { } last)
            {
                text.Append(between(last.TrailingTrivia.Concat(token.LeadingTrivia)));
            }

            while (pending.Count > 0 && pending.Peek().Span.Start <= token.SpanStart)
            {
                replacedUpTo = pending.Peek().Span.End;
                text.Append(pending.Dequeue().NewText);
            }

            text.Append(token.SpanStart >= replacedUpTo ? token.Text : "");
            previous = token;
        }

        return text.ToString();
    }
}
