using System.Globalization;
using Compiled.Simulation.Compiler.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.CodeFixes;

/// <summary>Works out a new event's parameter list from the arguments of the edge that names it.</summary>
internal static class EventParameters
{
    public static string Infer(EventMention mention, FixSite site)
    {
        ExpressionSyntax? with = mention.Edge.ArgumentList!.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "With")?.Expression;
        if (with is null || site.Semantics.GetConstantValue(with, site.Cancellation).Value is not string arguments)
        {
            return mention.IsEnd ? OfActivity(mention.Origin) : "";
        }

        // The arguments see what the start of the origin's body sees.
        int position = mention.Origin.Body?.OpenBraceToken.SpanStart ?? mention.Origin.ExpressionBody?.Expression.SpanStart ?? mention.Origin.SpanStart;
        var taken = new HashSet<string>();
        return string.Join(", ", SyntaxFactory.ParseArgumentList($"({arguments}\n)").Arguments.Select(argument =>
            $"{TypeOf(argument.Expression, position, site.Semantics)} {Literals.Identifier(Unique(argument.NameColon?.Name.Identifier.ValueText ?? NameOf(argument.Expression), taken))}"));
    }

    // An end takes the activity's parameters, and then what it returns.
    private static string OfActivity(MethodDeclarationSyntax activity) => string.Join(", ", activity.ParameterList.Parameters.Select(parameter => $"{parameter.Type} {parameter.Identifier}").Concat(
        activity.ReturnType.ToString() == "void" ? [] : [$"{activity.ReturnType} {Unique("result", [.. activity.ParameterList.Parameters.Select(parameter => parameter.Identifier.ValueText)])}"]));

    private static string TypeOf(ExpressionSyntax value, int position, SemanticModel semantics) =>
        semantics.GetSpeculativeTypeInfo(position, value, SpeculativeBindingOption.BindAsExpression).Type
            is { TypeKind: not TypeKind.Error, IsAnonymousType: false, SpecialType: not SpecialType.System_Void } type
            ? type.ToMinimalDisplayString(semantics, position)
            : semantics.GetNullableContext(position).AnnotationsEnabled() ? "object?" : "object";

    private static string NameOf(ExpressionSyntax value) => value switch
    {
        IdentifierNameSyntax { Identifier.ValueText: [var first, .. var rest] } => char.ToLowerInvariant(first) + rest,
        MemberAccessExpressionSyntax access => NameOf(access.Name),
        BinaryExpressionSyntax { Right: LiteralExpressionSyntax } step => NameOf(step.Left),
        WithExpressionSyntax copy => NameOf(copy.Expression),
        ObjectCreationExpressionSyntax creation => NameOf(creation.Type),
        _ => "value",
    };

    private static string Unique(string name, HashSet<string> taken) =>
        Enumerable.Range(1, taken.Count + 1).Select(number => number == 1 ? name : name + number.ToString(CultureInfo.InvariantCulture)).First(taken.Add);
}
