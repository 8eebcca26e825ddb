using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Compiled.Simulation.CodeFixes;

/// <summary>What every fix does first: find the code under each diagnostic.</summary>
public abstract class ModelFix : CodeFixProvider
{
    private protected ModelFix()
    {
    }

    /// <summary>None: each fix is a decision about the model, and one often settles several diagnostics.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } semantics)
        {
            return;
        }

        SyntaxNode root = await semantics.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics.Where(_ => !context.Span.IsEmpty && root.FullSpan.Contains(context.Span)))
        {
            Offer(new FixSite(context, diagnostic, semantics, root.FindNode(context.Span, getInnermostNodeForTie: true)));
        }
    }

    private protected abstract void Offer(FixSite site);
}
