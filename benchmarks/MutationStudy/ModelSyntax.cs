using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MutationStudy;

/// <summary>Finds the parts of a gallery model, which is one class in one file.</summary>
internal static class ModelSyntax
{
    public static ClassDeclarationSyntax ClassIn(SyntaxNode file) => file.DescendantNodes().OfType<ClassDeclarationSyntax>().Single(type => Has(type, "Model"));

    public static bool Has(MemberDeclarationSyntax member, string attribute) =>
        member.AttributeLists.SelectMany(list => list.Attributes).Any(found => found.Name.ToString() == attribute);

    public static IEnumerable<VariableDeclaratorSyntax> Variables(ClassDeclarationSyntax model) => model.Members.OfType<FieldDeclarationSyntax>()
        .Where(field => !field.Modifiers.Any(modifier => modifier.Text is "static" or "const"))
        .SelectMany(field => field.Declaration.Variables);
}
