using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Effects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A routine, or a port with its part's path, that is always followed by another in no time.</summary>
/// <param name="Syntax">The edge or connection of the class itself that makes it so, if one does.</param>
internal sealed record InstantStep(string From, string To, SyntaxNode? Syntax = null);

/// <summary>What is sure to follow what in a class and its parts, whatever their state. In doubt, it leaves a step out.</summary>
/// <param name="outer">The classes that contain it, since a module may contain its own kind.</param>
internal sealed class InstantSteps(INamedTypeSymbol type, IReadOnlyList<INamedTypeSymbol>? outer = null)
{
    private static readonly Regex FixedPath = new(@"^(?:(?<part>(?<field>[^.\[\]]+)(?:\[\d+\])?)\.)?\w+$");

    private readonly ISymbol[] members = [.. type.OriginalDefinition.SelfAndBases().SelectMany(level => level.OriginalDefinition.GetMembers())];

    public IEnumerable<InstantStep> All() => type.SelfAndBases().Select(level => level.OriginalDefinition).SelectMany(level => level.DeclaringSyntaxReferences.IsEmpty
        ? Parse(level.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "CompiledModuleAttribute")?.ConstructorArguments.Last().Value as string ?? "")
        : Connections(level).Concat(level.GetMembers().OfType<IMethodSymbol>().Where(method => !CallScanner.IsOverridable(method)).SelectMany(StepsOf))).Distinct();

    /// <summary>The steps from inputs to outputs, as the module's own build leaves them for others.</summary>
    public string Describe() => string.Join(" ", Answers().Select(step => $"{step.From}>{step.To}"));

    private static IEnumerable<InstantStep> Parse(string description) =>
        description.Split(' ').Select(pair => pair.Split('>')).Where(ends => ends.Length == 2).Select(ends => new InstantStep(ends[0], ends[1]));

    private static bool IsPlain(AttributeData attribute) => attribute.NamedArguments.All(argument => argument is not ({ Key: "If" or "For" or "Probability" } or { Key: "After", Value.Value: not "0" }));

    private static string? CalledBy(SyntaxNode? node) => ((node as ExpressionStatementSyntax)?.Expression ?? node) switch
    {
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax name } => name.Identifier.ValueText,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access } => access.Name.Identifier.ValueText,
        _ => null,
    };

    private IEnumerable<InstantStep> Answers()
    {
        ILookup<string, string> next = All().ToLookup(step => step.From, step => step.To);
        ILookup<bool, string> ports = ModuleSymbols.PortsOf(type).ToLookup(port => port.IsOutput, port => port.Name);
        foreach (string input in ports[false])
        {
            List<string> reached = [input];
            for (int i = 0; i < reached.Count; i++)
            {
                reached.AddRange(next[reached[i]].Except(reached).ToList());
            }

            foreach (string output in reached.Intersect(ports[true]))
            {
                yield return new InstantStep(input, output);
            }
        }
    }

    private IEnumerable<InstantStep> Connections(INamedTypeSymbol level)
    {
        foreach (AttributeData attribute in level.GetAttributes().Where(attribute => attribute.Is("Connect") && IsPlain(attribute)))
        {
            if (attribute.ConstructorArguments.Select(end => FixedPath.Match((end.Value as string ?? "").Replace(" ", ""))).ToArray() is [{ Success: true } from, { Success: true } to])
            {
                foreach (InstantStep step in Within(to).Prepend(new InstantStep(from.Value, to.Value, attribute.ApplicationSyntaxReference?.GetSyntax())))
                {
                    yield return step;
                }
            }
        }
    }

    private IEnumerable<InstantStep> Within(Match input)
    {
        IFieldSymbol? field = members.OfType<IFieldSymbol>().FirstOrDefault(candidate => candidate.Has("Part") && DeclaredPart.LabelOf(candidate) == input.Groups["field"].Value);
        string prefix = input.Groups["part"].Value + ".";
        return ((field?.Type as IArrayTypeSymbol)?.ElementType ?? field?.Type) is INamedTypeSymbol part && outer?.Any(above => above.Is(part.OriginalDefinition)) != true
            ? new InstantSteps(part, [.. outer ?? [], type.OriginalDefinition]).Answers().Select(step => new InstantStep(prefix + step.From, prefix + step.To))
            : [];
    }

    private IEnumerable<InstantStep> StepsOf(IMethodSymbol method)
    {
        if (members.Count(member => member.Name == method.Name) > 1 || CallGraph.DeclarationOf(method) is not MethodDeclarationSyntax syntax || TransitionCalls(method) is not { } inTransitions)
        {
            return [];
        }

        IEnumerable<SyntaxNode?> first = syntax.Body?.Statements.TakeWhile(statement => !statement.DescendantNodesAndSelf().Any(node => node is ReturnStatementSyntax or GotoStatementSyntax))
            ?? new SyntaxNode?[] { syntax.ExpressionBody?.Expression }.AsEnumerable();
        return first.Select(CalledBy).OfType<string>().Concat(inTransitions).Where(IsNoRoutine).Select(name => new InstantStep(method.Name, name))
            .Concat(method.GetAttributes().Where(edge => edge.Is("Schedule") && IsPlain(edge))
                .Select(edge => new InstantStep(method.Name, edge.ConstructorArguments.FirstOrDefault().Value as string ?? "", edge.ApplicationSyntaxReference?.GetSyntax()))
                .Where(step => !MayBeCancelled(step.To)));
    }

    // A routine that is called outright takes none of its edges.
    private bool IsNoRoutine(string name) => !members.Any(member => member.Name == name && (member.Has("Event") || member.Has("Input") || member.Has("Timeout")));

    private bool MayBeCancelled(string routine) =>
        members.SelectMany(member => member.GetAttributes()).Any(edge => edge.Is("Cancel") && edge.ConstructorArguments.FirstOrDefault().Value as string == routine)
        || type.SelfAndBases().Any(level => SurfaceReader.Words(level.OriginalDefinition).Contains("Cancel" + routine));

    // What the routine's transitions call from every state, or null if some state drops it.
    private IEnumerable<string>? TransitionCalls(IMethodSymbol method)
    {
        static object? State(AttributeData attribute, int position) => attribute.ConstructorArguments.ElementAtOrDefault(position).Value;
        IEnumerable<string> CallsOf(AttributeData transition) => members
            .Where(member => member.GetAttributes().Any(entry => entry.Is("Entry") && Equals(State(entry, 0), State(transition, 1)))).Select(member => member.Name)
            .Concat(transition.Named("Then") is string then ? [CalledBy(SyntaxFactory.ParseExpression(then)) ?? then] : []);

        AttributeData[] first = [.. method.GetAttributes().Where(attribute => attribute.Is("Transition")).GroupBy(transition => State(transition, 0), (_, same) => same.First())];
        return first.Length == 0 ? []
            : first.Length < first[0].ConstructorArguments.FirstOrDefault().Type?.GetMembers().OfType<IFieldSymbol>().Count(state => state.HasConstantValue) ? null
            : first.Select(transition => IsPlain(transition) ? CallsOf(transition) : []).Aggregate(Enumerable.Intersect);
    }
}
