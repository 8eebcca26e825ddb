using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MutationStudy.Mutating;

/// <summary>Replaces one mention of a field by another field of its type.</summary>
internal static class Swaps
{
    // There are mentions times fields of them, which would outweigh every other kind of mistake.
    private const int MostPerModel = 20;

    public static IEnumerable<Mutant> Of(ClassDeclarationSyntax model, Fragment[] fragments, SemanticModel semantics)
    {
        IFieldSymbol[] fields = [.. ModelSyntax.Variables(model).Select(variable => semantics.GetDeclaredSymbol(variable)).OfType<IFieldSymbol>()];
        IEnumerable<Mutant> all =
            from code in fragments
            from mention in code.Nodes.OfType<IdentifierNameSyntax>()
            from field in fields
            where field.Name == mention.Identifier.ValueText && Means(mention, field, code, semantics)
            from other in fields
            where other.Name != field.Name && SymbolEqualityComparer.Default.Equals(other.Type, field.Type)
            select code.Replace("Swap variables", mention.Span, other.Name, $"`{other.Name}` for `{field.Name}` in {Fragment.Quote(Surroundings(mention))}");

        // The order of a hash is a sample that is the same everywhere, and that nobody chose.
        return all.OrderBy(mutant => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(mutant.Text.ReplaceLineEndings("\n")))), StringComparer.Ordinal).Take(MostPerModel);
    }

    // A string is not bound, but there only an event's parameter can hide a field.
    private static bool Means(IdentifierNameSyntax mention, IFieldSymbol field, Fragment code, SemanticModel semantics) => code.Literal is null
        ? SymbolEqualityComparer.Default.Equals(semantics.GetSymbolInfo(mention).Symbol, field)
        : (mention.Parent as MemberAccessExpressionSyntax)?.Name != mention
            && code.Literal.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == field.Name) != true;

    private static SyntaxNode Surroundings(SyntaxNode mention) =>
        mention.AncestorsAndSelf().TakeWhile(node => node is ExpressionSyntax or ArgumentSyntax or BaseArgumentListSyntax).Last();
}
