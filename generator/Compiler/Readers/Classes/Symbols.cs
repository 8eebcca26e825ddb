using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Small questions about symbols that several stages ask.</summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat TypeFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>Whether the type is one of the runtime's, with this name if one is given.</summary>
    public static bool IsOurs(this ITypeSymbol? type, string? name = null) =>
        (name is null || type?.Name == name)
        && type?.ContainingNamespace is { Name: "Simulation", ContainingNamespace: { Name: "Compiled", ContainingNamespace.IsGlobalNamespace: true } };

    /// <summary>Whether the type is one of those that tables are built on. None keeps or calls what it is given.</summary>
    public static bool IsTableService(this ITypeSymbol? type) =>
        type is { Name: "Cells" or "History" or "RecordLists" or "NumberFile" } && type.IsIn("Compiled.Simulation.CompilerServices");

    public static bool IsQueue(this ITypeSymbol? type) => type.IsOurs("WaitingLine") || type?.BaseType.IsOurs("WaitingLine") == true;

    /// <summary>Whether it is a distribution or a process, which has a stream of its own.</summary>
    public static bool IsRandomInput(this ITypeSymbol? type) => type.IsOurs("RandomInput") || type?.BaseType.IsOurs("RandomInput") == true;

    public static bool IsFlow(this ITypeSymbol? type) => type.IsOurs("Flow");

    public static bool IsFacility(this ITypeSymbol? type) => type.IsOurs() && type is INamedTypeSymbol named && named.SelfAndBases().Any(level => level.IsOurs("Facility"));

    public static bool IsIn(this ISymbol symbol, string @namespace) => symbol.ContainingNamespace?.ToDisplayString() == @namespace;

    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.Is(name));

    public static bool Has(this ISymbol symbol, string attribute) => symbol.Attribute(attribute) is not null;

    public static bool Is(this AttributeData attribute, string name) => attribute.AttributeClass.IsOurs(name + "Attribute");

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: TypedConstantKind.Primitive } constant ? constant.Value : null;

    public static ITypeSymbol? ValueType(this ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => null,
    };

    /// <summary>Whether reading or writing the member runs none of the user's code.</summary>
    public static bool IsStorage(this ISymbol member) => member is IFieldSymbol || (member is IPropertySymbol property && IsAutomatic(property));

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? next = type; next is { SpecialType: not SpecialType.System_Object }; next = next.BaseType)
        {
            yield return next;
        }
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? next = type; next is not null; next = next.ContainingType)
        {
            yield return next;
        }
    }

    public static string ToCode(this ITypeSymbol type) => type.ToDisplayString(TypeFormat);

    /// <summary>A parameter's default value as C#, or null if it has none.</summary>
    public static string? DefaultCode(this IParameterSymbol parameter) => !parameter.HasExplicitDefaultValue ? null : parameter.ExplicitDefaultValue switch
    {
        null => "default",
        double number => Emit.Literals.Of(number),
        float number => "(float)" + Emit.Literals.Of(number),
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        var value when parameter.Type.SpecialType != SpecialType.None => SymbolDisplay.FormatPrimitive(value, true, false),
        var value => $"({parameter.Type.ToCode()})({SymbolDisplay.FormatPrimitive(value, true, false)})",
    };

    private static bool IsAutomatic(IPropertySymbol property) =>
        property is { IsAbstract: false, IsExtern: false, IsIndexer: false, DeclaringSyntaxReferences: [var reference] }
        && reference.GetSyntax() switch
        {
            Microsoft.CodeAnalysis.CSharp.Syntax.ParameterSyntax => true,
            Microsoft.CodeAnalysis.CSharp.Syntax.PropertyDeclarationSyntax { AccessorList: { } list } declaration =>
                !declaration.Modifiers.Any(SyntaxKind.PartialKeyword) && list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
            _ => false,
        };
}
