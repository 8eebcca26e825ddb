using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Instrumenting;
using Compiled.Simulation.Compiler.Planning;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Gives the simple events of a small model their second form.</summary>
internal sealed class SprintReader
{
    private readonly DeclaredModel model;
    private readonly Instrumenter instrumenter;
    private readonly SprintScanner scanner;
    private readonly bool isPossible;

    public SprintReader(DeclaredModel model, EffectAnalysis effects, Instrumenter instrumenter, ISet<string> changedByEvents)
    {
        (this.model, this.instrumenter) = (model, instrumenter);
        HashSet<ISymbol> inTurn = new(model.Routines.Where(routine => routine.Role is RoutineRole.Event or RoutineRole.Activity).Select(model.MethodOf), SymbolEqualityComparer.Default);
        scanner = new SprintScanner(model.Probe, model.Calls, effects.Escapes.ContainsKey, changedByEvents, inTurn.Contains);

        // These run in a sprint as they are, so they must take none of the room.
        isPossible = model.Composition is null && inTurn.Count <= Planner.FewEvents
            && model.Members.Where(member => member.Statistic is { Kind: StatisticKind.TimeAverage, IsComputed: true }).Select(member => scanner.Scan(member.Symbol))
                .Append(scanner.Scan(model.StopWhen?.Nodes ?? []))
                .All(code => code is { Uses.Count: 0 });
    }

    /// <summary>Whether a string can run in a sprint as it is.</summary>
    public bool TakesNoRoom(EmbeddedCode? code) => isPossible && scanner.Scan(code?.Nodes ?? []) is { Uses.Count: 0 };

    public SprintRoutine? Read(DeclaredRoutine routine, DeclaredEdge[] edges, Func<DeclaredEdge, SprintForm, Edge> edgeOf, Func<ISymbol, SprintForm, MemberCopy> copyOf)
    {
        IMethodSymbol method = model.MethodOf(routine);
        EmbeddedCode[] codes = [.. edges.SelectMany(edge => edge.Codes)];
        if (!isPossible || edges.Length > Emit.Emission.ItemsPerMethod || scanner.Scan(method) is not { } body || scanner.Scan(codes.SelectMany(code => code.Nodes)) is not { } strings
            || codes.Any(code => model.Calls.Strings[code].Calls.Exists(call => call.Name is null)))
        {
            return null;
        }

        SyntaxNode[] withRegisters = [routine.Syntax, .. codes.SelectMany(code => code.Nodes)];
        ReservableUse[] uses =
        [
            .. body.Uses.Concat(strings.Uses)
                .Where(use => use.Kind != NeedKind.Draw || instrumenter.StreamOf(use.Syntax) is not null)
                .Select(use => withRegisters.Any(root => root.Contains(use.Syntax)) ? use : use with { FixedMean = null }),
        ];
        var form = new SprintForm(uses, HasRegisters: true);
        return new SprintRoutine(
            instrumenter.CalleeOf(method, form),
            edges.Select(edge => edgeOf(edge, form)).ToEquatable(),
            uses.Select(use => new Need(use.Kind, instrumenter.StreamOf(use.Syntax) ?? "this." + Emit.Literals.Identifier(use.Name), use.FixedMean, use.Cursor)).ToEquatable(),
            body.Members.Concat(strings.Members).Distinct(SymbolEqualityComparer.Default)
                .Select(member => copyOf(member, form with { HasRegisters = member.Is(method) })).ToEquatable());
    }
}
