using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.CodeFixes;

/// <summary>The name by which an edge or an activity asks for an event that does not exist.</summary>
/// <param name="Syntax">The attribute's argument, or the unknown name inside its <c>nameof</c>.</param>
internal sealed record EventMention(string Name, ExpressionSyntax Syntax, AttributeSyntax Edge, INamedTypeSymbol Model)
{
    /// <summary>C#'s own error for <c>nameof(Arive)</c>, which the generator does not repeat.</summary>
    public const string UnknownName = "CS0103";

    public MethodDeclarationSyntax Origin => (MethodDeclarationSyntax)Edge.Parent!.Parent!;

    /// <summary>Whether it names an activity's end, which is a plain method.</summary>
    public bool IsEnd => Syntax.FirstAncestorOrSelf<AttributeArgumentSyntax>()!.NameEquals is not null;

    /// <summary>Whether it may name an activity.</summary>
    public bool IsCancel => Edge.Name.ToString().Contains("Cancel");

    public static EventMention? At(FixSite site)
    {
        if (site.Edge is not { } edge || site.Node is not ExpressionSyntax written || written.FirstAncestorOrSelf<AttributeArgumentSyntax>() is not ({ NameEquals: null } or { NameEquals.Name.Identifier.ValueText: "End" }))
        {
            return null;
        }

        string? name = site.Diagnostic.Id != UnknownName ? site.Semantics.GetConstantValue(written, site.Cancellation).Value as string
            : written is IdentifierNameSyntax unknown && IsInNameOf(unknown) ? unknown.Identifier.ValueText
            : null;
        return name is null ? null : new EventMention(name, written, edge, site.Types.First());
    }

    public static bool IsInNameOf(ExpressionSyntax name) =>
        name.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "nameof" } } };
}
