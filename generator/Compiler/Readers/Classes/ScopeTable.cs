using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Numbers the different sets of using directives that the parts of a model are written under.</summary>
internal sealed class ScopeTable
{
    private readonly Dictionary<SyntaxNode, int> byPart = [];

    public List<FileScope> Scopes { get; } = [];

    public FileScope Of(SyntaxNode node) => Scopes[IndexOf(node)];

    public int IndexOf(SyntaxNode node)
    {
        SyntaxNode part = node.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;
        if (!byPart.TryGetValue(part, out int index))
        {
            FileScope scope = ShapeReader.ScopeOf(part);
            if (!Scopes.Contains(scope))
            {
                Scopes.Add(scope);
            }

            byPart[part] = index = Scopes.IndexOf(scope);
        }

        return index;
    }
}
