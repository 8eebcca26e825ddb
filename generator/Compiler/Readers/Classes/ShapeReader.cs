using System.Globalization;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Reads what generated code must repeat in order to add to a class.</summary>
internal static class ShapeReader
{
    /// <summary>Why nothing can be added to the class, or null.</summary>
    public static Problem? Obstacle(INamedTypeSymbol model)
    {
        foreach (INamedTypeSymbol type in model.SelfAndContainers())
        {
            if (type.IsFileLocal)
            {
                return new Problem(Rules.InvalidModel, SourcePlace.Of(type), $"The simulator is generated in another file, so '{type.Name}' cannot be file-local.");
            }

            if (Declarations(type).FirstOrDefault(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } whole)
            {
                string reason = type.Is(model) ? "is a model" : $"contains the model '{model.Name}'";
                return new Problem(Rules.NotPartial, SourcePlace.Of(whole.Identifier.GetLocation()), $"'{type.Name}' {reason}, so it must be declared 'partial'.");
            }
        }

        return model.IsStatic
            ? new Problem(Rules.InvalidModel, SourcePlace.Of(model), $"Each run needs its own state, so the model '{model.Name}' cannot be static.")
            : null;
    }

    public static IEnumerable<TypeDeclarationSyntax> Declarations(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    public static TypeShape Read(INamedTypeSymbol model)
    {
        INamedTypeSymbol[] nesting = [.. model.SelfAndContainers().Reverse()];
        string fullName = model.ToDisplayString().Replace("@", "");
        return new TypeShape(
            model.Name,
            fullName,
            model.ContainingNamespace.IsGlobalNamespace ? "" : model.ContainingNamespace.ToDisplayString(),
            nesting.Select(Declaration).ToEquatable(),
            model.ToCode(),
            FileName(model, fullName),
            nesting.All(type => type is { Arity: 0, DeclaredAccessibility: Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal }));
    }

    public static FileScope ScopeOf(SyntaxNode node) => new(node.Ancestors().Reverse().Select(ancestor => ancestor switch
    {
        CompilationUnitSyntax file => Level("", file.Externs, file.Usings),
        BaseNamespaceDeclarationSyntax space => Level(space.Name.ToString(), space.Externs, space.Usings),
        _ => null,
    }).OfType<ScopeLevel>().ToEquatable());

    private static ScopeLevel Level(string name, IEnumerable<SyntaxNode> externs, IEnumerable<UsingDirectiveSyntax> usings) =>
        new(name, externs.Concat(usings.Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None))).Select(node => node.ToString()).ToEquatable());

    private static string Declaration(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Literals.Identifier(parameter.Name)))}>";
        return $"partial {keyword} {Literals.Identifier(type.Name)}{parameters}";
    }

    private static string FileName(INamedTypeSymbol model, string fullName)
    {
        string name = string.Concat(fullName.Select(c => char.IsLetterOrDigit(c) || c is '.' or '_' ? c : '-'));
        bool ambiguous = false;
        for (ISymbol symbol = model; symbol.ContainingSymbol is INamespaceOrTypeSymbol parent; symbol = parent)
        {
            ambiguous |= parent.GetMembers().Any(other => other is INamespaceOrTypeSymbol && other.Name != symbol.Name
                && other.Name.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase));
        }

        return ambiguous ? name + "-" + ((uint)StreamKey.Of(fullName)).ToString("x8", CultureInfo.InvariantCulture) : name;
    }
}
