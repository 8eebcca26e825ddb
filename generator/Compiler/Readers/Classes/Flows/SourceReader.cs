using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A source of entities as its attribute gives it.</summary>
internal sealed class DeclaredSource
{
    public DeclaredSource(IMethodSymbol method, AttributeData attribute)
    {
        (Method, Syntax, Kind) = (method, (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(), attribute.Named("Kind") as string);
        EmbeddedCode? Of(string role) => EmbeddedCode.Of(attribute, role);
        (Every, First, Batch, Limit, Rate, Scale) = (Of("Every"), Of("First"), Of("Batch"), Of("Limit"), Of("Rate"), Of("Scale"));
        var arguments = AttributeString.Named(attribute, "With");
        Call = new EmbeddedCode("Source", (arguments ?? new AttributeString("", Syntax.Name)).Replaced($"{Literals.Identifier(method.Name)}({arguments?.Value})"));
    }

    public IMethodSymbol Method { get; }

    public AttributeSyntax Syntax { get; }

    public string? Kind { get; }

    public EmbeddedCode Call { get; }

    public EmbeddedCode? Every { get; }

    public EmbeddedCode? First { get; }

    public EmbeddedCode? Batch { get; }

    public EmbeddedCode? Limit { get; }

    public EmbeddedCode? Rate { get; }

    public EmbeddedCode? Scale { get; }

    public IEnumerable<ScopedCode> Codes => new[] { Call, Every, First, Batch, Limit, Rate, Scale }.OfType<EmbeddedCode>().Select(code => new ScopedCode(code, Syntax, []));
}

/// <summary>Finds a class's sources, and refuses those that cannot be.</summary>
internal static class SourceReader
{
    public static List<DeclaredSource> Read(INamedTypeSymbol model, List<Problem> problems)
    {
        var sources = new List<DeclaredSource>();
        foreach (IMethodSymbol method in model.SelfAndBases().SelectMany(level => level.GetMembers()).OfType<IMethodSymbol>().Where(method => !method.IsFromBaseModule(model)))
        {
            foreach (AttributeData attribute in method.GetAttributes().Where(attribute => attribute.Is("Source")))
            {
                DeclaredSource? source = method.ContainingType.Is(model) ? new DeclaredSource(method, attribute) : null;
                string? fault = source switch
                {
                    null => $"is inherited from '{method.ContainingType.Name}'. Declare sources in the model's own class, or make that class a [Module]",
                    _ when !method.ReturnType.IsFlow() || method.ReturnType is INamedTypeSymbol { Arity: > 0 } => "is a source, so it must be an async Flow method",
                    { Every: not null, Rate: not null } => "has both Every and Rate. A source has one of them",
                    { Scale: not null, Rate: null } => "has a Scale, but no Rate to scale",
                    { Limit: not null, Every: null, Rate: null } => "has a Limit, but without Every or Rate it has one arrival. For several entities at once, use Batch",
                    _ => null,
                };
                problems.AddRange(fault is null ? [] : [new Problem(Rules.InvalidSource, source is null ? SourcePlace.Of(model) : SourcePlace.Of(source.Syntax), $"'{method.Name}' {fault}.")]);
                sources.AddRange(fault is null ? [source!] : []);
            }
        }

        return sources;
    }
}
