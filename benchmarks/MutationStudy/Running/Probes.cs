using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace MutationStudy.Running;

/// <summary>Makes a model report to the <see cref="Watcher"/>: each event, each turn of a loop, and, through an invariant, its state after each routine.</summary>
internal sealed class Probes : CSharpSyntaxRewriter
{
    private const string Current = "global::MutationStudy.Running.Watcher.Current";

    public static string AddTo(string text)
    {
        SyntaxNode file = new Probes().Visit(ParseCompilationUnit(text));
        ClassDeclarationSyntax model = ModelSyntax.ClassIn(file);
        string reads = string.Concat(ModelSyntax.Variables(model).Select(variable => $".See(\"{variable.Identifier.ValueText}\", {variable.Identifier.Text})"));
        return file.ToFullString().Insert(model.CloseBraceToken.SpanStart, $"[Invariant] bool IsWatched => {Current}{reads}.EndRoutine();\n");
    }

    [return: NotNullIfNotNull(nameof(node))]
    public override SyntaxNode? Visit(SyntaxNode? node) => base.Visit(node) switch
    {
        MethodDeclarationSyntax method when ModelSyntax.Has(method, "Event") => method.WithExpressionBody(null).WithSemicolonToken(default).WithBody(
            After($"BeginEvent(\"{method.Identifier.ValueText}\")", (StatementSyntax?)method.Body ?? ExpressionStatement(method.ExpressionBody!.Expression))),
        ForStatementSyntax loop => loop.WithStatement(After("Turn()", loop.Statement)),
        WhileStatementSyntax loop => loop.WithStatement(After("Turn()", loop.Statement)),
        DoStatementSyntax loop => loop.WithStatement(After("Turn()", loop.Statement)),
        var other => other,
    };

    private static BlockSyntax After(string call, StatementSyntax body) => Block(ParseStatement($"{Current}.{call};"), body);
}
