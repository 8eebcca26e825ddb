using System.Collections.Immutable;
using Compiled.Simulation.Compiler;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.CodeFixes;

/// <summary>Corrects a misspelt event, or a misspelt name in an edge's string or <c>nameof</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), System.Composition.Shared]
public sealed class SpellingFix : ModelFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.UnknownEvent.Id, Rules.InvalidExpression.Id, EventMention.UnknownName);

    private protected override void Offer(FixSite site)
    {
        if (site.Diagnostic.Id == Rules.InvalidExpression.Id)
        {
            OfferInString(site);
        }
        else if (EventMention.At(site) is { } mention)
        {
            // A method of that very name lacks its [Event], and is not misspelt.
            IEnumerable<ISymbol> events = mention.Model.GetMembers().Where(member => member.Has("Event")
                || (member.Has("Activity") ? mention.IsCancel : mention.IsEnd && member is IMethodSymbol { ReturnsVoid: true } && !member.Has("Start") && !member.Has("Finish")));
            OfferNearest(site, mention.Syntax, mention.Name, mention.Model.GetMembers(mention.Name).OfType<IMethodSymbol>().Any() ? [] : events);
        }
        else if (site is { Node: IdentifierNameSyntax name, Edge: not null } && EventMention.IsInNameOf(name))
        {
            OfferNearest(site, name, name.Identifier.ValueText, site.Types.First().GetMembers().Where(member => member.ValueType() is not null));
        }
    }

    // Where the string is not a literal, the diagnostic covers all of it and the name cannot be found.
    private static void OfferInString(FixSite site)
    {
        if (site.Node is LiteralExpressionSyntax literal && literal.Span != site.Diagnostic.Location.SourceSpan
            && site.Diagnostic.Properties.GetValueOrDefault(Problem.SuggestionKey) is { } name)
        {
            site.Offer(Title(name), new Edit(literal.SyntaxTree, site.Diagnostic.Location.SourceSpan, Literals.Identifier(name)));
        }
    }

    private static void OfferNearest(FixSite site, ExpressionSyntax written, string name, IEnumerable<ISymbol> known)
    {
        if (Spelling.Nearest(name, known.Where(member => member.CanBeReferencedByName).Select(member => member.Name)) is { } nearest)
        {
            string identifier = Literals.Identifier(nearest);
            string text = written is LiteralExpressionSyntax ? SymbolDisplay.FormatLiteral(nearest, quote: true)
                : EventMention.IsInNameOf(written) ? identifier
                : $"nameof({identifier})";
            site.Offer(Title(nearest), new Edit(written.SyntaxTree, written.Span, text));
        }
    }

    private static string Title(string name) => $"Change to '{name}'";
}
