using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A port of a module, from its source or from the hidden entry points of its assembly.</summary>
internal sealed record DeclaredPort(string Name, bool IsOutput, IMethodSymbol Method);

/// <summary>Small questions about modules and their ports.</summary>
internal static class ModuleSymbols
{
    private static readonly string[] MemberMarks = ["Part", "Input", "Output", "State", "Timeout", "Transition", "Entry", "Exit"];

    public static bool IsModule(this ITypeSymbol? type) => type is INamedTypeSymbol { TypeKind: TypeKind.Class } named && named.SelfAndBases().Any(level => level.Has("Module"));

    /// <summary>The class itself or the nearest of its bases that is marked as a module.</summary>
    public static INamedTypeSymbol? NearestModule(this INamedTypeSymbol? type) => type?.SelfAndBases().FirstOrDefault(level => level.Has("Module"));

    /// <summary>Whether a base module's own generated code looks after a member.</summary>
    public static bool IsFromBaseModule(this ISymbol member, INamedTypeSymbol model) => !member.ContainingType.Is(model) && member.ContainingType.IsModule();

    /// <summary>Whether it is a partial method that nobody has implemented.</summary>
    public static bool HasNoBody(this IMethodSymbol method) => method is { IsPartialDefinition: true, PartialImplementationPart: null };

    public static IEnumerable<DeclaredPort> PortsOf(INamedTypeSymbol type) =>
        type.SelfAndBases().SelectMany(level => level.GetMembers()).OfType<IMethodSymbol>().Select(PortOf).OfType<DeclaredPort>().GroupBy(port => port.Name, (_, same) => same.First());

    /// <summary>Null for a model that has no parts, ports, states or flows.</summary>
    public static ModuleSurface? SurfaceOf(INamedTypeSymbol type)
    {
        bool hasFlows = FlowSymbols.HasFlows(type);
        if (!hasFlows && !type.IsModule() && !type.Has("Connect") && !type.GetMembers().Any(member => !member.GetAttributes().IsEmpty && MemberMarks.Any(member.Has)))
        {
            return null;
        }

        IEnumerable<IMethodSymbol> outputs = type.GetMembers().OfType<IMethodSymbol>().Where(method => method.Has("Output") && OutputFault(method) is null).GroupBy(method => method.Name, (_, same) => same.First());
        return new ModuleSurface(
            type.Has("Model"), type.BaseType.NearestModule()?.ToCode(), type.IsSealed, type.Has("Module") && !type.IsSealed, type.GetMembers().Any(member => member.Has("State")), outputs.Select(SignatureOf).ToEquatable())
        {
            HasFlows = hasFlows,
        };
    }

    public static PortSignature SignatureOf(IMethodSymbol port) => new(
        new DeclaredRoutine(port, RoutineRole.Event).Signature,
        string.Concat(((MethodDeclarationSyntax)port.DeclaringSyntaxReferences[0].GetSyntax()).Modifiers.Where(token => !token.IsKind(SyntaxKind.PartialKeyword)).Select(token => token.Text + " ")),
        port.Parameters.All(parameter => IsPublic(parameter.Type)),
        IsOptional(port));

    /// <summary>Whether a port is an input that is not optional, and that none of the module's own connections feeds.</summary>
    public static bool NeedsFeeding(INamedTypeSymbol module, DeclaredPort port) =>
        !port.IsOutput && !IsOptional(port.Method) && !module.SelfAndBases().Any(level => !level.GetMembers(ModuleSurface.OptionalMark + port.Name).IsEmpty
            || level.GetAttributes().Any(attribute => attribute.Is("Connect") && attribute.ConstructorArguments is [_, { Value: string to }] && to.Trim() == port.Name));

    public static string? OutputFault(IMethodSymbol method) => method switch
    {
        _ when !method.HasNoBody() => "is an output, so it must be a partial method without a body: [Output] partial void Done();",
        { IsStatic: true } or { IsGenericMethod: true } or { ReturnsVoid: false } => "is an output, so it must return void, and be neither static nor generic",
        _ when method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || parameter.IsParams || parameter.Type.IsRefLikeType) =>
            "is an output, whose arguments wait in a queue, so it cannot have ref, params or span parameters",
        _ when !new DeclaredRoutine(method, RoutineRole.Event).IsWellFormed => "has a parameter of an unknown type",
        _ => null,
    };

    /// <summary>Why a module of another assembly cannot be used, or null.</summary>
    public static string? FormatFault(INamedTypeSymbol module) => !module.DeclaringSyntaxReferences.IsEmpty ? null
        : module.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "CompiledModuleAttribute")?.ConstructorArguments[0].Value switch
        {
            ModuleSurface.Format => null,
            int => $"'{module.Name}' was built with a later version of Compiled. Update this project's package",
            _ => $"'{module.Name}' was built without the generator. Its project must reference Compiled.Simulation or Compiled.Simulation.Core",
        };

    private static DeclaredPort? PortOf(IMethodSymbol method) =>
        method.Name.StartsWith(ModuleSurface.InputMark, StringComparison.Ordinal) ? new(method.Name[ModuleSurface.InputMark.Length..], false, method)
        : method.Name.StartsWith(ModuleSurface.OutputMark, StringComparison.Ordinal) ? new(method.Name[ModuleSurface.OutputMark.Length..], true, method)
        : method.Has("Input") || method.Has("Output") ? new(method.Name, method.Has("Output"), method)
        : null;

    private static bool IsOptional(IMethodSymbol port) =>
        port.GetAttributes().Any(attribute => attribute.Is("Input") && attribute.NamedArguments.Any(argument => argument is { Key: "Optional", Value.Value: true }));

    private static bool IsPublic(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsPublic(array.ElementType),
        INamedTypeSymbol named => named.SelfAndContainers().All(level => level.DeclaredAccessibility == Accessibility.Public && level.TypeArguments.All(IsPublic)),
        _ => true,
    };
}
