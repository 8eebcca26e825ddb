using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Small questions about flows.</summary>
internal static class FlowSymbols
{
    /// <summary>The built-ins that only a class with flows gets.</summary>
    public static readonly string[] BuiltIns = ["Self", "Delay", "Start", "WaitUntil", "FirstOf", "AllOf"];

    /// <summary>Whether a class has a flow method or a facility, or starts a flow.</summary>
    public static bool HasFlows(INamedTypeSymbol type) =>
        type.SelfAndBases().SelectMany(level => level.GetMembers()).Any(member => member switch
        {
            IMethodSymbol method => method.ReturnType.IsFlow() || (!method.GetAttributes().IsEmpty && method.Has("Source")),
            _ => member.ValueType() is { SpecialType: SpecialType.None, TypeKind: not TypeKind.Error } held && VariableReader.Read(member, held, out _).Kind == ValueKind.Facility,
        })
        || ShapeReader.Declarations(type).SelectMany(part => part.DescendantNodes()).OfType<InvocationExpressionSyntax>().Any(call => call.ArgumentList.Arguments.Count > 0 && call.Expression switch
        {
            IdentifierNameSyntax { Identifier.ValueText: "Start" } => type.SelfAndBases().Concat(type.SelfAndContainers()).All(level => level.GetMembers("Start").IsEmpty),
            var other => other is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "Sim" }, Name.Identifier.ValueText: "Start" },
        });
}
