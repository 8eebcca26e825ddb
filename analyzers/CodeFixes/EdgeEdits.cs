using System.Globalization;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.CodeFixes;

/// <summary>Adds a guard or a priority to an edge's attribute.</summary>
internal static class EdgeEdits
{
    public static IEnumerable<Edit> Of(AttributeData edge, string? guard, int? priority)
    {
        var values = new List<(string Name, string Value)>();
        if (guard is not null)
        {
            string condition = edge.Named("If") is string old && !string.IsNullOrWhiteSpace(old) ? $"{Operand(old)} && {Operand(guard)}" : guard;
            values.Add(("If", SymbolDisplay.FormatLiteral(condition, quote: true)));
        }

        if (priority is { } number && edge.Is("Schedule"))
        {
            values.Add(("Priority", number.ToString(CultureInfo.InvariantCulture)));
        }

        if (edge.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax { ArgumentList.Arguments: [.., var last] })
        {
            yield break;
        }

        string added = "";
        foreach ((string name, string value) in values)
        {
            if (AttributeString.Argument(edge, name) is { } existing)
            {
                yield return new Edit(existing.SyntaxTree, existing.Span, value);
            }
            else
            {
                added += $", {name} = {value}";
            }
        }

        if (added.Length > 0)
        {
            yield return Edit.Insert(last.SyntaxTree, last.Span.End, added);
        }
    }

    // Without a comment at its end, which would swallow what follows, and in brackets if it binds more loosely than '&&'.
    private static string Operand(string condition) => SyntaxFactory.ParseExpression(condition) switch
    {
        var loose when loose is ConditionalExpressionSyntax or AssignmentExpressionSyntax || loose.Kind() is SyntaxKind.LogicalOrExpression or SyntaxKind.CoalesceExpression => $"({loose})",
        var tight => tight.ToString(),
    };
}
