using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <param name="Parameters">The C# keyword of each type.</param>
/// <param name="Required">How many of them have no default.</param>
/// <param name="Obstacle">Why a cell cannot call it, if it cannot.</param>
internal sealed record HalfMethod(string Name, IReadOnlyList<string> Parameters, int Required, string Returns, string? Obstacle);

/// <summary>The part of a table's class that the user has written in C#.</summary>
/// <param name="isOuter">Whether the cells belong to objects within the class, which can reach only its static methods.</param>
internal sealed class CSharpHalf(INamedTypeSymbol type, bool isOuter = false)
{
    private readonly ILookup<string, HalfMethod> methods = type.GetMembers().OfType<IMethodSymbol>()
        .Where(method => method.MethodKind == MethodKind.Ordinary).ToLookup(method => method.Name, method => isOuter && !method.IsStatic
            ? Describe(method) with { Obstacle = "Objects share nothing, so a state table can call only static methods" }
            : Describe(method));

    public INamedTypeSymbol Type { get; } = type;

    public IEnumerable<string> MethodNames => methods.Select(overloads => overloads.Key);

    /// <summary>The classes that could be a table's half. One with a start routine or events is a model of its own.</summary>
    public static IEnumerable<INamedTypeSymbol> Candidates(Compilation compilation, string name, CancellationToken cancellation) =>
        compilation.GetSymbolsWithName(name, SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>().Where(CouldBeOne);

    public static bool CouldBeOne(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsRecord: false, IsStatic: false, IsFileLocal: false, Arity: 0, ContainingType: null }
        && ShapeReader.Declarations(type).All(part => part.Modifiers.Any(SyntaxKind.PartialKeyword))
        && !type.GetMembers().Any(member => member.Has("Start") || member.Has("Event") || member.Has("Activity"));

    public IEnumerable<HalfMethod> MethodsNamed(string name) => methods[name];

    public Arity? ArityOf(string name) =>
        methods.Contains(name) ? new Arity(methods[name].Min(method => method.Required), methods[name].Max(method => method.Parameters.Count)) : null;

    /// <summary>Reports what both the table and this half define.</summary>
    public void CheckAgainst(BoundModel model, TableProblems problems)
    {
        HashSet<string> members = [.. Type.MemberNames];
        foreach ((string name, Stretch at) in model.Variables.Select(variable => (variable.Name, variable.At))
            .Concat(model.Routines.Select(routine => (routine.Name.Name, routine.Name.At))).Where(part => members.Contains(part.Name)))
        {
            problems.Add(Rules.InvalidTable, at, $"The C# half also has a member '{name}'. It can use the table's own, so remove or rename one.");
        }

        foreach (KeyValuePair<string, Number> setting in model.Run.Where(_ => Type.Has("Model")))
        {
            problems.Add(Rules.InvalidTable, setting.Value.At, $"The C# half has a [Model] attribute, so {setting.Key} must be set there.");
        }

        TypedConstant? scan = Type.GetAttributes().FirstOrDefault(attribute => attribute.Is("Model"))?.NamedArguments.FirstOrDefault(argument => argument.Key == "Scan").Value;
        string? rule = scan?.Type?.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, scan.Value.Value))?.Name;
        if (scan is not null && model.Activities is [var first, ..] && (rule ?? nameof(Layout.TableScan.ThreePhase)) != model.Scan.ToString())
        {
            problems.Add(Rules.UnfitForScan, first.Row.Name.At, $"The C# half has a [Model] attribute, so that must name the table's rule: Scan = Scan.{model.Scan}.");
        }
    }

    private static bool IsPlain(ITypeSymbol type) => type.SpecialType
        is SpecialType.System_Boolean or SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Single or SpecialType.System_Double;

    private static HalfMethod Describe(IMethodSymbol method) => new(
        method.Name,
        [.. method.Parameters.Select(parameter => parameter.Type.ToDisplayString())],
        method.Parameters.Count(parameter => !parameter.IsOptional),
        method.ReturnType.ToDisplayString(),
        method.IsGenericMethod || method.IsAsync || !(method.ReturnsVoid || IsPlain(method.ReturnType)) || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || !IsPlain(parameter.Type))
            ? "A cell can call only methods that take and return double, float, int, long or bool"
            : null);
}
