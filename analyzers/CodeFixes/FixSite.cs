using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.CodeFixes;

/// <summary>A change to one file. Fixes edit text, which leaves the user's layout and comments as they are.</summary>
internal sealed record Edit(SyntaxTree Tree, TextSpan Span, string Text)
{
    public static Edit Insert(SyntaxTree tree, int position, string text) => new(tree, new TextSpan(position, 0), text);
}

/// <summary>A diagnostic with the code under it.</summary>
internal sealed class FixSite(CodeFixContext context, Diagnostic diagnostic, SemanticModel semantics, SyntaxNode node)
{
    public Diagnostic Diagnostic => diagnostic;

    public SemanticModel Semantics => semantics;

    public SyntaxNode Node => node;

    public CancellationToken Cancellation => context.CancellationToken;

    /// <summary>The types around the diagnostic, innermost first.</summary>
    public IEnumerable<INamedTypeSymbol> Types =>
        node.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Select(type => semantics.GetDeclaredSymbol(type, Cancellation)).OfType<INamedTypeSymbol>();

    /// <summary>The Schedule, Cancel or Activity attribute around the diagnostic, if any.</summary>
    public AttributeSyntax? Edge => node.FirstAncestorOrSelf<AttributeSyntax>() is { Parent.Parent: MethodDeclarationSyntax method } attribute
        && semantics.GetDeclaredSymbol(method, Cancellation)?.GetAttributes().Where(data => RoutineReader.IsEdge(data) || data.Is("Activity"))
            .Any(edge => edge.ApplicationSyntaxReference?.GetSyntax(Cancellation) == attribute) == true
            ? attribute
            : null;

    /// <summary>Offers the edits as one fix, unless one of them lies in generated code.</summary>
    public void Offer(string title, params Edit[] edits)
    {
        Solution solution = context.Document.Project.Solution;
        if (edits.Length > 0 && edits.All(edit => solution.GetDocument(edit.Tree) is not (null or SourceGeneratedDocument)))
        {
            context.RegisterCodeFix(CodeAction.Create(title, cancellation => Task.FromResult(Apply(solution, edits, cancellation)), equivalenceKey: title), diagnostic);
        }
    }

    private static Solution Apply(Solution original, Edit[] edits, CancellationToken cancellation) => edits.Distinct().GroupBy(edit => edit.Tree).Aggregate(
        original,
        (solution, file) => solution.WithDocumentText(
            original.GetDocumentId(file.Key)!,
            file.Key.GetText(cancellation).WithChanges(file.OrderBy(edit => edit.Span.Start).Select(edit => new TextChange(edit.Span, edit.Text)))));
}
