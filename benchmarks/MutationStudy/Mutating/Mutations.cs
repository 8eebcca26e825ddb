using Benchmarks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static MutationStudy.Mutating.Fragment;

namespace MutationStudy.Mutating;

/// <summary>Makes each single mistake at every place where it can be made.</summary>
internal static class Mutations
{
    private const string Condition = "Drop a condition";
    private const string Edge = "Drop an edge";
    private const string Update = "Drop an update";

    private static readonly string[] Updates = ["Add", "Clear", "Dequeue", "Enqueue", "Insert", "Pop", "Push", "Remove", "RemoveAt"];

    public static IEnumerable<Mutant> Of(string original)
    {
        SyntaxTree tree = InMemory.Parse(original, "Model.cs");
        ClassDeclarationSyntax model = ModelSyntax.ClassIn(tree.GetRoot());
        Fragment[] fragments = [.. In(model)];
        return fragments.SelectMany(fragment => fragment.Nodes.SelectMany(node => At(node, fragment)))
            .Concat(Swaps.Of(model, fragments, InMemory.Project([tree]).GetSemanticModel(tree)))
            .DistinctBy(mutant => mutant.Text);
    }

    private static IEnumerable<Mutant> At(SyntaxNode node, Fragment code) => node switch
    {
        AttributeSyntax edge when edge.Name.ToString() is "Schedule" or "Cancel" => OfEdge(edge, code),
        IfStatementSyntax test => [code.Replace(Condition, test.Condition.Span, "true", $"drop the condition {Quote(test.Condition)}")],
        BinaryExpressionSyntax { OperatorToken.Text: "&&" } both =>
        [
            code.Replace(Condition, both.Span, both.Right.ToString(), $"drop {Quote(both.Left)} from {Quote(both)}"),
            code.Replace(Condition, both.Span, both.Left.ToString(), $"drop {Quote(both.Right)} from {Quote(both)}"),
        ],
        BinaryExpressionSyntax { OperatorToken: { Text: ">" or "<" } sign } => [code.Replace("> to >=", sign.Span, sign.Text + "=", $"`{sign.Text}=` in {Quote(node)}")],
        PrefixUnaryExpressionSyntax { OperatorToken: { Text: "++" or "--" } step } => [Reverse(step, code)],
        PostfixUnaryExpressionSyntax { OperatorToken: { Text: "++" or "--" } step } => [Reverse(step, code)],
        ExpressionStatementSyntax statement => Drop(statement.Expression, statement.Span, code),
        MethodDeclarationSyntax { ExpressionBody: { } body } method when method.ReturnType.ToString() == "void" =>
            Drop(body.Expression, TextSpan.FromBounds(body.SpanStart, method.Span.End), code),
        _ => [],
    };

    private static Mutant Reverse(SyntaxToken step, Fragment code)
    {
        string opposite = step.Text == "++" ? "--" : "++";
        return code.Replace("++ to --", step.Span, opposite, $"`{opposite}` in {Quote(step.Parent!)}");
    }

    private static IEnumerable<Mutant> OfEdge(AttributeSyntax edge, Fragment code)
    {
        var list = (AttributeListSyntax)edge.Parent!;
        string others = string.Join(", ", list.Attributes.Remove(edge));
        yield return code.Replace(Edge, list.Span, others.Length == 0 ? "" : $"[{others}]", $"drop {Quote(edge)}");

        SeparatedSyntaxList<AttributeArgumentSyntax> arguments = edge.ArgumentList!.Arguments;
        if (arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "If") is { } condition)
        {
            yield return code.Replace(Condition, arguments.Span, string.Join(", ", arguments.Remove(condition)), $"drop {Quote(condition)} from {Quote(arguments[0])}");
        }
    }

    private static IEnumerable<Mutant> Drop(ExpressionSyntax action, TextSpan span, Fragment code) =>
        KindOfDropping(action) is { } kind ? [code.Replace(kind, span, "{ }", $"drop {Quote(action)}")] : [];

    private static string? KindOfDropping(ExpressionSyntax action) => action switch
    {
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: var name } }
            when name.StartsWith("Schedule", StringComparison.Ordinal) || name.StartsWith("Cancel", StringComparison.Ordinal) => Edge,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } when Updates.Contains(access.Name.Identifier.ValueText) => Update,
        AssignmentExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax => Update,
        _ => null,
    };
}
