using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Instrumenting;

/// <summary>
/// A generator cannot change a user's code, so this writes copies of it in which each draw has its
/// own stream and each write to an averaged or watched array says which element it changes.
/// </summary>
internal sealed class Instrumenter
{
    private readonly CallGraph graph;
    private readonly Names names;
    private readonly ISet<string> trackedArrays;
    private readonly ISet<string> watchedArrays;
    private readonly HashSet<ISymbol> copied = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<string, int> ranks = [];
    private readonly Dictionary<SyntaxNode, string> streams = [];

    /// <param name="watchedArrays">Those of the tracked arrays whose writes must also say which way they go.</param>
    public Instrumenter(CallGraph graph, Names names, ISet<string> trackedArrays, ISet<string> watchedArrays, IEnumerable<Reached> roots)
    {
        this.graph = graph;
        this.names = names;
        this.trackedArrays = trackedArrays;
        this.watchedArrays = watchedArrays;

        // A member needs a copy if it has something to change, or calls one that has.
        Unit[] candidates = [.. graph.Reach(roots).Where(reached => reached is { AsCopy: true, Unit.Member: not null }).Select(reached => reached.Unit)];
        ILookup<ISymbol, ISymbol> callers = candidates
            .SelectMany(unit => unit.Calls.Where(call => call.Name is not null), (unit, call) => (Callee: CallGraph.MemberOf(call.Target), Caller: unit.Member!))
            .ToLookup(pair => pair.Callee, pair => pair.Caller, (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default);
        var pending = new Stack<ISymbol>(candidates
            .Where(unit => unit.BuiltIns.Exists(use => use.CanRedirect) || unit.ElementWrites.Exists(write => trackedArrays.Contains(write.Name)) || WaitSite.In(unit, graph).Any())
            .Select(unit => unit.Member!));
        while (pending.Count > 0)
        {
            ISymbol member = pending.Pop();
            foreach (ISymbol caller in copied.Add(member) ? callers[member] : [])
            {
                pending.Push(caller);
            }
        }
    }

    public List<DrawSite> Draws { get; } = [];

    /// <summary>The conditions in the copies, each with the field of its test.</summary>
    public List<(WaitSite Site, string Field)> Waits { get; } = [];

    public bool IsCopied(ISymbol member) => copied.Contains(member);

    /// <summary>The field that was given to a draw, if any.</summary>
    public string? StreamOf(SyntaxNode draw) => streams.TryGetValue(draw, out string? field) ? field : null;

    public string CalleeOf(ISymbol member, SprintForm? sprint = null) =>
        sprint is not null ? names.SprintBody(member.Name) : IsCopied(member) ? names.Body(member.Name) : Literals.Identifier(member.Name);

    public string Copy(ISymbol member, SprintForm? sprint, out SyntaxNode first)
    {
        var declaration = (MemberDeclarationSyntax)CallGraph.DeclarationOf(member)!;
        (first, SyntaxToken name) = declaration is MethodDeclarationSyntax method
            ? (method.ReturnType, method.Identifier)
            : (((PropertyDeclarationSyntax)declaration).Type, ((PropertyDeclarationSyntax)declaration).Identifier);
        List<TextChange> changes = ChangesIn(graph.UnitsOf(member), member.Name, "", null, node => SourcePlace.Of(node), sprint);
        changes.AddRange(sprint?.ChangesIn([declaration], names) ?? []);
        changes.Add(new TextChange(name.Span, CalleeOf(member, sprint)));
        if (sprint is { HasRegisters: true } && declaration is MethodDeclarationSyntax { ParameterList: var list })
        {
            changes.Add(new TextChange(list.OpenParenToken.Span, $"({names.RegisterParameter}{(list.Parameters.Count > 0 ? ", " : "")}"));
        }

        // An accessor may not be as private as its property, and a private copy needs no such limits.
        changes.AddRange(declaration.DescendantNodes().OfType<AccessorDeclarationSyntax>().SelectMany(accessor => accessor.Modifiers).Select(token => new TextChange(token.Span, "")));
        string modifiers = string.Concat(declaration.Modifiers.Where(token => token.Text is "async" or "unsafe").Select(token => token.Text + " "));
        return (sprint is not null && member is IMethodSymbol ? Names.Inline + " " : "") + "private " + modifiers + SourceRewriter.KeepingLines(declaration, TextSpan.FromBounds(first.SpanStart, declaration.Span.End), changes);
    }

    public Code Rewrite(EmbeddedCode code, string routine, DeclaredEdge? edge, Probe probe, SprintForm? sprint = null)
    {
        Unit unit = graph.Strings[code];
        List<TextChange> changes = ChangesIn([unit], routine, edge?.Destination.Method.Name ?? "", edge?.Stream, node => code.PlaceOf(node.Span), sprint);
        changes.AddRange(sprint?.ChangesIn(code.Nodes, names) ?? []);
        object? constant = code.Nodes is [ExpressionSyntax only] ? probe.SemanticsOf(only).GetConstantValue(only).Value : null;
        return new Code(
            SourceRewriter.OnOneLine(code.Nodes, changes),
            code.Source.CellText ?? SourceRewriter.OnOneLine(code.Nodes, []),
            constant is IConvertible number and not (string or char) ? number.ToDouble(null) : null,
            unit.MayThrow || (edge?.Stream is not null && unit.BuiltIns.Count > 0),
            code.Nodes.Any(node => node.DescendantNodes().Any(part => part is SingleVariableDesignationSyntax)),
            code.Source.Place);
    }

    private List<TextChange> ChangesIn(IEnumerable<Unit> roots, string routine, string destination, string? stream, Func<SyntaxNode, SourcePlace> placeOf, SprintForm? sprint)
    {
        Unit[] units = [.. roots.SelectMany(unit => unit.SelfAndLambdas)];
        var changes = new List<TextChange>();
        foreach (BuiltInUse use in units.SelectMany(unit => unit.BuiltIns).Where(use => use.CanRedirect || sprint?.ReadsRegister(use) == true).OrderBy(use => use.Syntax.SpanStart))
        {
            string owner = use.Kind == BuiltInKind.Clock ? (sprint is { HasRegisters: true } ? names.Registers : names.Engine)
                : stream is not null ? names.Stream(stream)
                : StreamOf(use.Syntax) ?? (streams[use.Syntax] = NewDraw(routine, destination, use.Name, placeOf(use.Syntax)));
            changes.Add(new TextChange(use.Syntax.Span, sprint?.Draw(use.Syntax, owner, use.Name, names) ?? $"{owner}.{use.Name}"));
        }

        foreach (ElementWrite write in units.SelectMany(unit => unit.ElementWrites).Where(write => trackedArrays.Contains(write.Name)))
        {
            changes.Add(new TextChange(new TextSpan(write.Syntax.SpanStart, 0), names.Element(write.Name) + "("));
            changes.Add(new TextChange(write.Syntax.ArgumentList.OpenBracketToken.Span, ", "));
            changes.Add(new TextChange(write.Syntax.ArgumentList.CloseBracketToken.Span, watchedArrays.Contains(write.Name) ? $", direction: {Literals.Of((int)write.Direction)})" : ")"));
        }

        foreach (WaitSite wait in units.SelectMany(unit => WaitSite.In(unit, graph)))
        {
            Waits.Add((wait, names.Own("test" + Literals.Of(Waits.Count))));
            changes.AddRange(wait.Changes(Waits[^1].Field, names.Own("locals")));
        }

        changes.AddRange(units.SelectMany(unit => unit.CallerNames).GroupBy(call => call.Arguments, (list, parameters) => new TextChange(
            list.CloseParenToken.Span,
            (list.Arguments.Count > 0 ? ", " : "") + string.Join(", ", parameters.Select(call => $"{Literals.Identifier(call.Parameter)}: {Literals.Of(routine)}")) + ")")));
        changes.AddRange(units.SelectMany(unit => unit.Calls)
            .Where(call => call.Name is not null && (sprint is not null || IsCopied(CallGraph.MemberOf(call.Target))))
            .Select(call => new TextChange(call.Name!.Value.Span, CalleeOf(CallGraph.MemberOf(call.Target), sprint)))
            .Distinct());
        return changes;
    }

    public string NewDraw(string routine, string destination, string distribution, SourcePlace place)
    {
        string family = $"{routine}/{destination}/{distribution}";
        int rank = ranks.TryGetValue(family, out int earlier) ? earlier : 0;
        ranks[family] = rank + 1;
        var draw = new DrawSite(names.Draw(routine, Draws.Count), FormattableString.Invariant($"{family}/{rank}"), routine, place);
        Draws.Add(draw);
        return draw.Field;
    }
}
