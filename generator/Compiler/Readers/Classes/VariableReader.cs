using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Describes a field or property by what it holds.</summary>
internal static class VariableReader
{
    public static Variable Read(ISymbol symbol, ITypeSymbol type, out ITypeSymbol element)
    {
        (Container container, element) = Unwrap(type);
        bool writable = symbol is IFieldSymbol { IsReadOnly: false, IsConst: false } or IPropertySymbol { SetMethod.IsInitOnly: false };
        return new Variable(symbol.Name, KindOf(element), container, element.ToCode(), (type as IArrayTypeSymbol)?.Rank ?? 0, writable, SourcePlace.Of(symbol));
    }

    public static ValueKind KindOf(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Enum } => ValueKind.Enum,
        { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Int64 } => ValueKind.Whole,
        { SpecialType: >= SpecialType.System_UInt64 and <= SpecialType.System_Double } => ValueKind.Real,
        { SpecialType: SpecialType.System_Boolean } => ValueKind.Bool,
        { SpecialType: SpecialType.System_String } => ValueKind.Text,
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            when KindOf(nullable.TypeArguments[0]) is ValueKind.Whole or ValueKind.Real => ValueKind.NullableNumber,
        _ when type.IsQueue() => ValueKind.Queue,
        _ when type.IsOurs("Tally") => ValueKind.Tally,
        _ when type.IsOurs("RandomStream") || type.IsRandomInput() => ValueKind.Stream,
        _ when type.IsFacility() => ValueKind.Facility,
        _ => ValueKind.Other,
    };

    private static (Container, ITypeSymbol) Unwrap(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return (Container.Array, array.ElementType);
        }

        ITypeSymbol? item = KindOf(type) != ValueKind.Other ? null : type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>()
            .FirstOrDefault(face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0];
        return item switch
        {
            null => (Container.None, type),
            INamedTypeSymbol { Name: "KeyValuePair", TypeArguments: [_, var value] } => (Container.Dictionary, value),
            _ => (Container.Sequence, item),
        };
    }
}
