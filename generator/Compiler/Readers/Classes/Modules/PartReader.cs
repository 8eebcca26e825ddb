using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A field that holds a module or an array of them.</summary>
internal sealed record DeclaredPart(IFieldSymbol Field, INamedTypeSymbol Type, EmbeddedCode? Count)
{
    public bool IsArray => Field.Type is IArrayTypeSymbol;

    /// <summary>What paths call it.</summary>
    public string Label => LabelOf(Field);

    public static string LabelOf(IFieldSymbol field) => field.Attribute("Name") is { ConstructorArguments: [{ Value: string text }] } ? text : field.Name;
}

/// <summary>Finds a class's parts and ports, and refuses those that cannot be.</summary>
internal static class PartReader
{
    /// <summary>Those of base modules come too, so that connections can name them.</summary>
    public static List<DeclaredPart> Read(INamedTypeSymbol model, List<Problem> problems)
    {
        void Refuse(ISymbol symbol, string? fault) => problems.AddRange(fault is null ? [] : [new Problem(Rules.InvalidPart, SourcePlace.Of(symbol), fault + ".")]);

        Refuse(model, model.Has("Model") && model.Has("Module") ? $"'{model.Name}' can be only one of [Model] and [Module]. A model can contain the module, or inherit from it"
            : model.BaseType.NearestModule() is { } parent ? ModuleSymbols.FormatFault(parent)
            : null);
        foreach (IGrouping<string, IMethodSymbol> ports in model.GetMembers().OfType<IMethodSymbol>().Where(method => method.Has("Output") || method.Has("Input")).GroupBy(method => method.Name))
        {
            IMethodSymbol port = ports.Last();
            Refuse(port, ports.Count() > 1 || (port.Has("Input") && port.Has("Output")) ? $"'{port.Name}' names two ports. Connections find ports by name, so each needs its own"
                : port.Has("Output") && ModuleSymbols.OutputFault(port) is { } fault ? $"'{port.Name}' {fault.TrimEnd(';')}"
                : null);
        }

        var parts = new List<DeclaredPart>();
        foreach (IFieldSymbol field in model.SelfAndBases().SelectMany(level => level.GetMembers()).OfType<IFieldSymbol>().Where(field => field.Has("Part")))
        {
            bool isOwn = field.ContainingType.Is(model);
            ITypeSymbol type = field.Type is IArrayTypeSymbol { Rank: 1 } array ? array.ElementType : field.Type;
            EmbeddedCode? count = isOwn ? EmbeddedCode.Of(field.Attribute("Part")!, "Count") : null;
            string? fault = field switch
            {
                _ when !isOwn => field.IsFromBaseModule(model) ? null : $"'{field.Name}' is a part in '{field.ContainingType.Name}', so that class must be marked [Module]",
                { IsStatic: true } => $"'{field.Name}' is static, so every run would share it",
                _ when type.TypeKind == TypeKind.Error => null,
                _ when !type.IsModule() => $"'{field.Name}' is a part, so its type must be a class marked [Module], or a one-dimensional array of one",
                _ when count is not null && field.Type is not IArrayTypeSymbol => $"'{field.Name}' has a Count, so it must be an array",
                { IsReadOnly: true } when count is not null => $"'{field.Name}' is made when the run starts, so it cannot be readonly",
                _ => ModuleSymbols.FormatFault(((INamedTypeSymbol)type).NearestModule()!),
            };
            Refuse(isOwn ? field : model, fault);
            parts.AddRange(fault is null && type.IsModule() ? [new DeclaredPart(field, (INamedTypeSymbol)type, count)] : []);
        }

        return parts;
    }
}
