using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>A unit, and whether it runs as its instrumented copy or as the user compiled it.</summary>
internal readonly record struct Reached(Unit Unit, bool AsCopy);

/// <summary>Every unit of a model, and of the other source code that the model calls.</summary>
internal sealed class CallGraph
{
    private readonly Probe probe;
    private readonly CancellationToken cancellation;
    private readonly UnitScanner scanner;
    private readonly Dictionary<ISymbol, Unit> methods = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, bool> copyable = new(SymbolEqualityComparer.Default);
    private readonly List<Unit> all = [];

    public CallGraph(Probe probe, IEnumerable<EmbeddedCode> codes, CancellationToken cancellation)
    {
        this.probe = probe;
        this.cancellation = cancellation;
        scanner = new UnitScanner(probe);
        foreach (EmbeddedCode code in codes)
        {
            Strings[code] = Scan(null, code.Nodes);
        }

        ScanType(probe.Model);
        for (int i = 0; i < all.Count; i++)
        {
            foreach (Call call in all[i].SelfAndLambdas.SelectMany(unit => unit.Calls))
            {
                Of(call.Target);
            }
        }
    }

    public Dictionary<EmbeddedCode, Unit> Strings { get; } = [];

    /// <summary>The initializers of the model's own fields and properties.</summary>
    public List<Unit> Initializers { get; } = [];

    public IEnumerable<Unit> All => all.SelectMany(unit => unit.SelfAndLambdas);

    public IEnumerable<(IMethodSymbol Method, Unit Unit)> Methods => methods.Select(pair => ((IMethodSymbol)pair.Key, pair.Value));

    public static ISymbol MemberOf(IMethodSymbol method) => method.AssociatedSymbol ?? method;

    public static SyntaxNode? DeclarationOf(ISymbol member) =>
        ((member as IMethodSymbol)?.PartialImplementationPart ?? member).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    public Unit Of(IMethodSymbol method)
    {
        method = method.PartialDefinitionPart ?? method;
        if (!methods.TryGetValue(method, out Unit? unit))
        {
            SyntaxNode? syntax = DeclarationOf(method);
            bool seen = syntax is not null && probe.Compilation.ContainsSyntaxTree(syntax.SyntaxTree);
            IEnumerable<SyntaxNode> initializers = method.MethodKind == MethodKind.Constructor && !method.ContainingType.Is(probe.Model)
                ? InitializersOf(method.ContainingType).Where(node => probe.Compilation.ContainsSyntaxTree(node.SyntaxTree))
                : [];
            methods[method] = unit = Scan(MemberOf(method), initializers.Concat(seen && syntax is not ParameterSyntax ? [syntax!] : []));
            unit.IsDeferred |= seen && CallScanner.RunsLater(method, syntax!);
            if (syntax is not null && !seen)
            {
                unit.UnknownCalls.Add(syntax);
            }
        }

        return unit;
    }

    /// <summary>Whether a call waits for the condition that is its argument.</summary>
    public bool IsWait(IInvocationOperation call) => call is { Arguments.Length: 1, TargetMethod: { Name: "WaitUntil" or "Until" } method }
        && (method.ContainingType.IsOurs("Gate") || CallScanner.IsOfSim(probe, method));

    /// <summary>Whether a copy of the member can stand in for it.</summary>
    public bool CanCopy(ISymbol member)
    {
        if (!copyable.TryGetValue(member, out bool can))
        {
            copyable[member] = can = member is { IsStatic: false, IsVirtual: false, IsOverride: false, IsAbstract: false }
                and (IMethodSymbol { MethodKind: MethodKind.Ordinary } or IPropertySymbol { IsIndexer: false, ExplicitInterfaceImplementations.IsEmpty: true })
                && member.ContainingType.Is(probe.Model)
                && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ConditionalAttribute")
                && DeclarationOf(member) is { } syntax and (MethodDeclarationSyntax or PropertyDeclarationSyntax { Initializer: null })
                && !(syntax is PropertyDeclarationSyntax && syntax.DescendantTokens().Any(token => token.Text is "field" or "partial"))
                && !UnitsOf(member).SelectMany(unit => unit.SelfAndLambdas).Any(unit => unit.UsesFileLocalName)

                // The copy of a member with an error would report that error a second time.
                && !syntax.ContainsSkippedText && !probe.HasErrors(syntax);
        }

        return can;
    }

    public IEnumerable<Unit> UnitsOf(ISymbol member) =>
        (member is IPropertySymbol property ? new[] { property.GetMethod, property.SetMethod } : [member as IMethodSymbol]).OfType<IMethodSymbol>().Select(Of);

    /// <summary>All the code that may run when the roots do, apart from unknown calls.</summary>
    public List<Reached> Reach(IEnumerable<Reached> roots, bool withDeferred = true)
    {
        var found = new HashSet<Reached>();
        List<Reached> order = [.. roots.Where(found.Add)];
        for (int i = 0; i < order.Count; i++)
        {
            (Unit unit, bool asCopy) = order[i];
            order.AddRange(unit.Lambdas.Where(lambda => withDeferred || !lambda.IsDeferred).Select(lambda => new Reached(lambda, asCopy))
                .Concat(unit.Calls.Where(call => withDeferred || !call.IsDeferred)
                    .Select(call => new Reached(Of(call.Target), asCopy && call.Name is not null && CanCopy(MemberOf(call.Target)))))
                .Where(found.Add));
        }

        return order;
    }

    private static IEnumerable<EqualsValueClauseSyntax> InitializersOf(INamedTypeSymbol type) => ShapeReader.Declarations(type)
        .SelectMany(part => part.Members)
        .SelectMany(member => member switch
        {
            BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Initializer),
            PropertyDeclarationSyntax property => [property.Initializer],
            _ => [],
        })
        .OfType<EqualsValueClauseSyntax>();

    private void ScanType(INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers().Where(member => !probe.IsGenerated(member)))
        {
            if (member is IMethodSymbol method)
            {
                Of(method);
            }
            else if (member is INamedTypeSymbol nested)
            {
                ScanType(nested);
            }
        }

        if (type.Is(probe.Model))
        {
            Initializers.AddRange(InitializersOf(type).Select(ScanInitializer));
        }
    }

    private Unit ScanInitializer(EqualsValueClauseSyntax syntax)
    {
        Unit unit = Scan(null, [syntax]);
        SemanticModel model = probe.SemanticsOf(syntax);
        if (model.GetOperation(syntax, cancellation) is ISymbolInitializerOperation { Value: { Type.IsValueType: false } value } && !AccessRules.IsFresh(value)
            && model.GetDeclaredSymbol(syntax.Parent!, cancellation) is { } symbol && scanner.VariableName(symbol) is { } name)
        {
            unit.Escapes.Add(new Use(name, syntax.Value));
        }

        return unit;
    }

    private Unit Scan(ISymbol? member, IEnumerable<SyntaxNode> nodes)
    {
        cancellation.ThrowIfCancellationRequested();
        var unit = new Unit(member);
        foreach (SyntaxNode node in nodes)
        {
            if (probe.OperationOf(node) is { } operation)
            {
                scanner.Scan(operation, unit);
            }
        }

        all.Add(unit);
        return unit;
    }
}
