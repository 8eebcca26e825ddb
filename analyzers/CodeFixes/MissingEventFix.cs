using System.Collections.Immutable;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.CodeFixes;

/// <summary>Creates the event that an edge names, or marks the method of that name as one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), System.Composition.Shared]
public sealed class MissingEventFix : ModelFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.UnknownEvent.Id, EventMention.UnknownName);

    private protected override void Offer(FixSite site)
    {
        if (EventMention.At(site) is not { } mention)
        {
            return;
        }

        // A file that writes [Compiled.Simulation.Schedule] may lack the using directive.
        string attribute = mention.Edge.Name is QualifiedNameSyntax qualified ? $"[{qualified.Left}.Event]" : "[Event]";
        switch (mention.Model.GetMembers(mention.Name))
        {
            case [] when SyntaxFacts.IsValidIdentifier(mention.Name) && mention.Name != mention.Model.Name:
                string declaration = $"void {Literals.Identifier(mention.Name)}({EventParameters.Infer(mention, site)}) {{ }}";
                site.Offer($"Create {(mention.IsEnd ? "method" : "event")} '{mention.Name}'", After(mention.Origin, mention.IsEnd ? [declaration] : [attribute, declaration]));
                break;
            case [IMethodSymbol { IsStatic: false, ReturnsVoid: true, IsAsync: false, Arity: 0, DeclaringSyntaxReferences: [var reference] } method]
                when !mention.IsEnd && !method.Has("Activity") && !method.Has("Start") && !method.Has("Finish") && reference.GetSyntax(site.Cancellation) is MethodDeclarationSyntax existing:
                site.Offer($"Mark '{mention.Name}' as an event", Edit.Insert(existing.SyntaxTree, existing.SpanStart, attribute + Separator(existing)));
                break;
        }
    }

    // Behind any comment at the end of the method's last line.
    private static Edit After(MethodDeclarationSyntax origin, string[] lines)
    {
        string separator = Separator(origin);
        SyntaxTrivia end = origin.GetTrailingTrivia() is [.., var last] ? last : default;
        return end.IsKind(SyntaxKind.EndOfLineTrivia)
            ? Edit.Insert(origin.SyntaxTree, end.SpanStart, (separator == " " ? end + " " : end + separator) + string.Join(separator, lines))
            : Edit.Insert(origin.SyntaxTree, origin.Span.End, " " + string.Join(" ", lines));
    }

    /// <summary>A line break and the member's indentation, or a space if it does not begin its line.</summary>
    private static string Separator(MemberDeclarationSyntax member)
    {
        SourceText text = member.SyntaxTree.GetText();
        TextLine line = text.Lines.GetLineFromPosition(member.SpanStart);
        string indent = text.ToString(TextSpan.FromBounds(line.Start, member.SpanStart));
        return !string.IsNullOrWhiteSpace(indent) ? " " : (line.EndIncludingLineBreak - line.End == 2 ? "\r\n" : "\n") + indent;
    }
}
