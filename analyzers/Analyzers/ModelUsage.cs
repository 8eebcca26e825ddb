using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Analyzers;

/// <summary>The uses of a model's members that the C# compiler does not see.</summary>
internal sealed class ModelUsage(INamedTypeSymbol model)
{
    private readonly HashSet<string> wordsInStrings =
    [
        .. model.GetMembers().Append(model).SelectMany(member => member.GetAttributes()).Where(attribute => attribute.AttributeClass.IsOurs())
            .SelectMany(attribute => attribute.NamedArguments).Select(argument => argument.Value)
            .Where(constant => constant.Kind == TypedConstantKind.Primitive).Select(constant => constant.Value).OfType<string>()
            .SelectMany(text => SyntaxFactory.ParseTokens(text)).Select(token => token.ValueText),
    ];

    /// <summary>Whether generated code uses the member because of its attribute or its type.</summary>
    public static bool IsMarked(ISymbol member) =>
        member.GetAttributes().Any(attribute => attribute.AttributeClass.IsOurs())
        || (member.ValueType() is { } type && VariableReader.Read(member, type, out _).Kind is Compiler.Graph.ValueKind.Tally or Compiler.Graph.ValueKind.Facility);

    /// <summary>Whether an activity ends with the method.</summary>
    public bool IsAnEnd(ISymbol member) => member is IMethodSymbol && model.GetMembers().Any(other => other.Attribute("Activity")?.Named("End") as string == member.Name);

    public bool IsInAString(ISymbol member) => wordsInStrings.Contains(member.Name);

    /// <summary>Whether the member gets its value when the run starts, which is a model's real constructor.</summary>
    public bool IsAssignedAtStart(ISymbol member)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        bool Assigns(ISymbol method) => seen.Add(method) && method.DeclaringSyntaxReferences
            .SelectMany(reference => reference.GetSyntax().DescendantNodes())
            .Any(node => node switch
            {
                AssignmentExpressionSyntax { Left: TupleExpressionSyntax tuple } => tuple.Arguments.Any(part => NameOf(part.Expression) == member.Name),
                AssignmentExpressionSyntax assignment => NameOf(assignment.Left) == member.Name,
                InvocationExpressionSyntax call => NameOf(call.Expression) is { } name && model.GetMembers(name).Any(Assigns),
                _ => false,
            });
        return member.ValueType().IsOurs("RandomStream") ? member is IFieldSymbol { IsReadOnly: false } : model.GetMembers().Any(method => method.Has("Start") && Assigns(method));
    }

    private static string? NameOf(ExpressionSyntax expression) =>
        ((expression is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access ? access.Name : expression) as IdentifierNameSyntax)?.Identifier.ValueText;
}
