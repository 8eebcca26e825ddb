using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Decides which generated members a model gets. A name that the user has taken stays theirs.</summary>
internal static class SurfaceReader
{
    // The runtime limits the methods of a type, so a very large model gets only those that it mentions.
    private const int ManyEvents = 200;

    private static readonly string[] RunMethods = ["Run", "Replicate"];

    public static ModelSurface Read(Compilation compilation, INamedTypeSymbol model, IReadOnlyList<EventSignature> events, IReadOnlyList<EventSignature> activities, ISet<string> words)
    {
        ModuleSurface? module = ModuleSymbols.SurfaceOf(model);
        var units = new TimeUnits(model);
        BuiltIn[] builtIns =
        [
            .. (compilation.GetTypeByMetadataName("Compiled.Simulation.Sim")?.GetMembers().AsEnumerable() ?? [])
                .Where(member => FlowSymbols.BuiltIns.Contains(member.Name) ? module is { HasFlows: true } : !TimeUnits.All.Contains(member.Name) || words.Contains(member.Name))
                .Select(BuiltInOf).OfType<BuiltIn>().Select(builtIn => builtIn with { Formula = units.FormulaOf(builtIn.Name) }),
        ];
        EventSignature[] coded = [.. events.Where(e => events.Count <= ManyEvents || words.Contains("Schedule" + e.Name) || words.Contains("Cancel" + e.Name))];
        EventSignature[] listed = [.. activities.Where(a => activities.Count <= ManyEvents || words.Contains("List" + a.Name) || words.Contains("Cancel" + a.Name))];

        IEnumerable<string> wanted = builtIns.Select(builtIn => builtIn.Name)
            .Concat(coded.SelectMany(e => new[] { "Schedule" + e.Name, "Cancel" + e.Name }))
            .Concat(listed.SelectMany(a => new[] { "List" + a.Name, "Cancel" + a.Name }));
        wanted = wanted.Concat(module is null ? [] : ["Connect", "Elapsed"]);
        IEnumerable<string> taken = wanted.Where(name => IsMember(compilation, model, name) || (words.Contains(name) && MeansAType(compilation, model, name)))
            .Concat(RunMethods.Where(name => ClashesWithOverload(model, name)))
            .Concat(IsMember(compilation, model, "Sim") ? ["Sim"] : []);

        string prefix = "__";
        string[] suspects = [.. words.Concat(model.SelfAndBases().SelectMany(type => type.MemberNames)).Where(word => word.StartsWith(prefix, StringComparison.Ordinal))];
        while (suspects.Any(word => word.StartsWith(prefix, StringComparison.Ordinal)))
        {
            prefix += "_";
        }

        return new ModelSurface(ShapeReader.Read(model), prefix, builtIns.ToEquatable(), taken.ToSortedSet(), coded.ToEquatable(), listed.ToEquatable(), CanCreate(model)) { Module = module, TimeUnit = units.Initializers };
    }

    /// <summary>Every identifier in the class, those in its attributes' strings included.</summary>
    public static HashSet<string> Words(INamedTypeSymbol model)
    {
        var words = new HashSet<string>();
        foreach (SyntaxToken token in ShapeReader.Declarations(model).SelectMany(part => part.DescendantTokens()))
        {
            if (token.IsKind(SyntaxKind.IdentifierToken))
            {
                words.Add(token.ValueText);
            }
            else if (token.Value is string text && token.Parent is LiteralExpressionSyntax)
            {
                words.UnionWith(SyntaxFactory.ParseTokens(text).Where(inner => inner.IsKind(SyntaxKind.IdentifierToken)).Select(inner => inner.ValueText));
            }
        }

        return words;
    }

    private static bool IsMember(Compilation compilation, INamedTypeSymbol model, string name) =>
        model.Name == name
        || model.SelfAndContainers().Any(container => container.TypeParameters.Any(parameter => parameter.Name == name))
        || model.SelfAndBases().SelectMany(type => type.GetMembers(name)).Any(member => compilation.IsSymbolAccessibleWithin(member, model))
        || model.SelfAndContainers().Skip(1).SelectMany(type => type.GetMembers(name)).Any(member => member.IsStatic && member is not ITypeSymbol)
        || ShapeReader.Declarations(model).Any(part => part.ParameterList?.Parameters.Any(parameter => parameter.Identifier.ValueText == name) == true);

    // A generated method named Stop would hide the user's type in "Stop.North".
    private static bool MeansAType(Compilation compilation, INamedTypeSymbol model, string name) => ShapeReader.Declarations(model).Any(part =>
        !compilation.GetSemanticModel(part.SyntaxTree).LookupNamespacesAndTypes(part.Identifier.SpanStart, name: name).IsEmpty
        && part.DescendantNodes().Any(node =>
            (node is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax left } && left.Identifier.ValueText == name)
            || (node is LiteralExpressionSyntax { Parent: AttributeArgumentSyntax } literal && literal.Token.ValueText.Contains(name + "."))));

    // Run and Replicate can stand beside a user's method of that name, unless it takes the same things.
    private static bool ClashesWithOverload(INamedTypeSymbol model, string name) =>
        model.Name == name || model.GetMembers(name).Any(member => member is not IMethodSymbol method || method.Parameters.Any(parameter => parameter.Type.IsOurs("RunOptions")));

    public static bool CanCreate(INamedTypeSymbol model) =>
        !model.IsAbstract
        && model.InstanceConstructors.Any(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams))
        && !model.SelfAndBases().SelectMany(type => type.GetMembers()).Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });

    private static BuiltIn? BuiltInOf(ISymbol member) => member switch
    {
        { DeclaredAccessibility: not Accessibility.Public } => null,
        IPropertySymbol property => new BuiltIn(property.Name, property.Type.ToCode(), "", ""),
        IMethodSymbol { MethodKind: MethodKind.Ordinary } method => new BuiltIn(
            method.Name,
            method.ReturnType.ToCode(),
            $"{TypeParameters(method)}({string.Join(", ", method.Parameters.Select(Declare))})",
            $"{TypeParameters(method)}({string.Join(", ", method.Parameters.Select(parameter => Literals.Identifier(parameter.Name)))})"),
        _ => null,
    };

    private static string TypeParameters(IMethodSymbol method) => method.IsGenericMethod ? $"<{string.Join(", ", method.TypeParameters.Select(parameter => parameter.Name))}>" : "";

    private static string Declare(IParameterSymbol parameter) =>
        string.Concat(parameter.GetAttributes().Where(attribute => attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true)
            .Select(attribute => $"[{attribute.AttributeClass!.ToCode()}] "))
        + $"{parameter.Type.ToCode()} {Literals.Identifier(parameter.Name)}"
        + (parameter.DefaultCode() is { } value ? " = " + value : "");
}
