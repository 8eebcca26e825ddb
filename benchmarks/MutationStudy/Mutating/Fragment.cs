using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MutationStudy.Mutating;

/// <summary>A model's file with one mistake in it.</summary>
internal sealed record Mutant(string Kind, int Line, string Change, string Text);

/// <summary>Code to make mistakes in: a model's class, or what one of its attributes' strings holds.</summary>
/// <param name="Literal">The string, or null for the class.</param>
internal sealed record Fragment(SyntaxNode Root, LiteralExpressionSyntax? Literal)
{
    /// <summary>Its nodes, less the attributes, whose code is in fragments of their own.</summary>
    public IEnumerable<SyntaxNode> Nodes => Root.DescendantNodesAndSelf(node => node is not AttributeSyntax);

    public static IEnumerable<Fragment> In(ClassDeclarationSyntax model) => model.DescendantNodes().OfType<AttributeArgumentSyntax>()
        .Select(argument => (argument.NameEquals?.Name.Identifier.ValueText, argument.Expression) switch
        {
            ("If" or "After" or "StopWhen", LiteralExpressionSyntax literal) => new Fragment(SyntaxFactory.ParseExpression(literal.Token.ValueText), literal),
            ("With", LiteralExpressionSyntax literal) => new Fragment(SyntaxFactory.ParseArgumentList($"({literal.Token.ValueText})"), literal),
            _ => null,
        })
        .OfType<Fragment>()
        .Prepend(new Fragment(model, null));

    public static string Quote(SyntaxNode node) => $"`{Regex.Replace(node.ToString(), @"\s+", " ")}`";

    public Mutant Replace(string kind, TextSpan span, string text, string change)
    {
        if (Literal is not null)
        {
            string code = Root.ToFullString().Remove(span.Start, span.Length).Insert(span.Start, text);
            (span, text) = (Literal.Span, SymbolDisplay.FormatLiteral(Root is ArgumentListSyntax ? code[1..^1] : code, quote: true));
        }

        SourceText file = (Literal ?? Root).SyntaxTree.GetText();
        return new Mutant(kind, file.Lines.IndexOf(span.Start) + 1, change, file.Replace(span, text).ToString());
    }
}
