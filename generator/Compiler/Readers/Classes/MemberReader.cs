using System.Globalization;
using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A field or property of a model, with the roles that its attributes and type give it.</summary>
internal sealed record DeclaredMember(ISymbol Symbol, Variable Variable, Parameter? Parameter, Statistic? Statistic, bool IsReportingQueue)
{
    public bool IsInvariant => Symbol.Has("Invariant");
}

/// <summary>Reads a model's fields and properties, and refuses the attributes that cannot apply.</summary>
internal static class MemberReader
{
    private static readonly StatisticKind[] Marks = [StatisticKind.TimeAverage, StatisticKind.Counter, StatisticKind.Result];

    public static List<DeclaredMember> Read(Compilation compilation, INamedTypeSymbol model, List<Problem> problems)
    {
        var members = new List<DeclaredMember>();
        foreach (ISymbol symbol in model.SelfAndBases().Reverse().SelectMany(type => type.GetMembers()))
        {
            if (symbol.IsImplicitlyDeclared || symbol.ValueType() is not { TypeKind: not TypeKind.Error } type)
            {
                continue;
            }

            if (symbol.IsFromBaseModule(model))
            {
                continue;
            }

            StatisticKind[] marks = [.. Marks.Where(mark => symbol.Has(mark.ToString()))];
            bool isParameter = symbol.Has("Parameter");
            bool isInvariant = symbol.Has("Invariant");
            bool inherited = !symbol.ContainingType.Is(model);
            Variable variable = VariableReader.Read(symbol, type, out ITypeSymbol element);
            string? obstacle = symbol switch
            {
                { IsStatic: true } => "is static, so every run would share it",
                IPropertySymbol { IsIndexer: true } or IPropertySymbol { GetMethod: null } or { CanBeReferencedByName: false } => "cannot be read by name",
                _ when !compilation.IsSymbolAccessibleWithin(symbol, model) => $"is private to '{symbol.ContainingType.Name}'. Make it protected",
                _ when inherited && !model.GetMembers(symbol.Name).IsEmpty => "is hidden or overridden in the model. Mark that member instead",
                _ => null,
            };
            bool isCapacity = type is INamedTypeSymbol { Arity: 0 } && type.IsOurs("Resource");
            string? fault = marks.Length == 0 && !isParameter && !isInvariant && !(variable.Kind == ValueKind.Facility && symbol.IsStatic && symbol.IsStorage()) ? null
                : obstacle ?? (isParameter && !isCapacity ? ParameterFault(variable) : null) ?? (isInvariant ? InvariantFault(symbol) : null) ?? StatisticFault(variable, marks);
            if (fault is not null)
            {
                problems.Add(new Problem(Rules.InvalidMember, SourcePlace.Of(inherited ? model : symbol), $"'{symbol.Name}' {fault}."));
            }
            else if (obstacle is null)
            {
                members.Add(new DeclaredMember(
                    symbol,
                    variable,
                    !isParameter ? null : isCapacity ? ParameterOf(symbol, type, variable) with { Type = "int", IsCapacity = true } : ParameterOf(symbol, type, variable),
                    StatisticOf(symbol, variable, element, marks),
                    variable.Kind == ValueKind.Queue && symbol.IsStorage()));
            }
        }

        return members;
    }

    private static string? ParameterFault(Variable variable) => variable switch
    {
        { Kind: ValueKind.Facility } => "is a parameter, so it must be a single Resource, whose capacity that sets. Otherwise make a number the parameter, and use it in the start routine",
        { IsWritable: false } => "is a parameter, so it must be writable: not readonly, get-only or init-only",
        { Kind: >= ValueKind.Whole and <= ValueKind.Text, Container: Container.None or Container.Array, Rank: <= 1 } => null,
        _ => "is a parameter, so it must be a number, bool, enum or string, or a one-dimensional array of those",
    };

    private static string? InvariantFault(ISymbol symbol) =>
        symbol is IPropertySymbol { Type.SpecialType: SpecialType.System_Boolean } ? null : "is an invariant, so it must be a bool property";

    private static string? StatisticFault(Variable variable, StatisticKind[] marks) => (marks, variable) switch
    {
        ([], _) => null,
        ([_, _, ..], _) => "can be only one of [TimeAverage], [Counter] and [Result]. Add a property for the other",
        (_, { Kind: ValueKind.Facility }) => "reports its statistics without an attribute",
        (_, { Kind: ValueKind.Tally }) => "is a tally, which is reported without an attribute",
        ([StatisticKind.TimeAverage], { Kind: ValueKind.Whole or ValueKind.Real or ValueKind.Bool or ValueKind.Enum or ValueKind.Queue, Container: Container.None or Container.Array }) => null,
        ([StatisticKind.TimeAverage], _) => "is a time average, so it must be a number, bool, enum or queue, or an array of those",
        ([StatisticKind.Counter], { Container: Container.None, IsWritable: false }) => "is a counter, which the warm-up sets to zero, so it must be writable",
        ([StatisticKind.Counter], { Kind: ValueKind.Whole or ValueKind.Real, Container: Container.None or Container.Array }) => null,
        ([StatisticKind.Counter], _) => "is a counter, so it must be a number or an array of numbers",
        (_, { Kind: >= ValueKind.Whole and <= ValueKind.Bool }) => null,
        _ => "is a result, so it must be a number or bool, or an array, list or dictionary of those",
    };

    private static Statistic? StatisticOf(ISymbol symbol, Variable variable, ITypeSymbol element, StatisticKind[] marks) => marks switch
    {
        [StatisticKind kind] => new Statistic(kind, variable)
        {
            IsComputed = !symbol.IsStorage(),
            EnumMembers = EnumMembers(element),
            KeepsValue = symbol.Attribute("Counter")?.Named("KeepsValue") is true,
        },
        _ when variable.Kind == ValueKind.Tally && symbol.IsStorage() => new Statistic(StatisticKind.Tally, variable),
        _ => null,
    };

    private static EquatableArray<EnumMember> EnumMembers(ITypeSymbol type) => type.TypeKind != TypeKind.Enum ? default : type.GetMembers()
        .OfType<IFieldSymbol>()
        .Where(field => field.HasConstantValue)
        .Select(field => new EnumMember(field.Name, field.ConstantValue is ulong large ? unchecked((long)large) : Convert.ToInt64(field.ConstantValue, CultureInfo.InvariantCulture)))
        .GroupBy(member => member.Value, (_, aliases) => aliases.First())
        .ToEquatable();

    private static Parameter ParameterOf(ISymbol symbol, ITypeSymbol type, Variable variable) => new(
        symbol.Name,
        (type.IsReferenceType ? type.WithNullableAnnotation(NullableAnnotation.None) : type).ToCode(),
        variable.Container == Container.Array ? variable.ElementType : null,
        Summary(symbol),
        variable.Place);

    // Read from the text, because a project that makes no documentation file does not parse these comments.
    private static string Summary(ISymbol symbol)
    {
        string comments = symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().FirstAncestorOrSelf<MemberDeclarationSyntax>()?.GetLeadingTrivia().ToFullString() ?? "";
        string summary = Regex.Match(comments, "<summary>(.*?)</summary>", RegexOptions.Singleline).Groups[1].Value;
        summary = Regex.Replace(summary, "<\\w+ \\w+=\"([^\"]*)\" ?/>|<[^>]*>|///", "$1");
        return System.Net.WebUtility.HtmlDecode(Regex.Replace(summary, @"\s+", " ").Trim());
    }
}
