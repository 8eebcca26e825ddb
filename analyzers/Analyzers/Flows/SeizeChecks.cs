using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Analyzers.Structure;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Flows;

/// <summary>Follows each entity's flow, for what it does not release and for the order in which it seizes.</summary>
internal static class SeizeChecks
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        var orders = new List<SeizeOrder>();
        var findings = new List<Finding>();
        foreach (IMethodSymbol flow in code.IsWhole ? Entities(code).ToList() : [])
        {
            findings.AddRange(new PathWalker(code, flow.Name, orders).Walk(flow).SelectMany(path => path.Held, (path, held) => (path.Exit, held)).Select(leak => new Finding(
                CheckRules.NeverReleased,
                code.PlaceOf(leak.held.Seize),
                $"'{flow.Name}' can {(leak.Exit is ILoopOperation ? "go round its loop" : leak.Exit is IReturnOperation { IsImplicit: false } exit ? FormattableString.Invariant($"return at line {code.PlaceOf(exit.Syntax).Line}") : "end")} "
                + $"without releasing '{leak.held.Resource}'. Write 'using var grant = await ...', which releases on every path.")));
        }

        return findings.GroupBy(finding => finding.Place, (_, same) => same.First()).Concat(Deadlocks(code, orders));
    }

    private static IEnumerable<IMethodSymbol> Entities(CodeIndex code) => code.Declared.Composition!.Sources.Select(source => code.OperationOf(source.Call))
        .Concat(code.OperationsIn(code.Calls.All).OfType<IInvocationOperation>()
            .Where(call => call.TargetMethod.Name == "Start" && CallScanner.IsOfSim(code.Declared.Probe, call.TargetMethod)).Select(call => call.Arguments[0].Value))
        .OfType<IInvocationOperation>().Select(call => call.TargetMethod.OriginalDefinition).Where(method => method.ContainingType.Is(code.Type) && !code.Declared.Probe.IsGenerated(method))
        .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default);

    // Flows that all hold one further resource may be kept apart by it.
    private static IEnumerable<Finding> Deadlocks(CodeIndex code, List<SeizeOrder> orders) =>
        Cycles.Of(orders.ToLookup(order => order.First.Resource), order => order.First.Resource, order => order.Second.Resource)
            .Where(cycle => !cycle.Select(order => order.Besides.AsEnumerable()).Aggregate(Enumerable.Intersect).Any())
            .Select(cycle => new Finding(CheckRules.OppositeOrders, code.PlaceOf(cycle[^1].Second.Seize), "These can wait for each other for ever: "
                + string.Join("; ", cycle.Select(order => FormattableString.Invariant($"'{order.Flow}' holds '{order.First.Resource}' and seizes '{order.Second.Resource}' at line {code.PlaceOf(order.Second.Seize).Line}")))
                + ". Seize in one order everywhere, or together with Resource.SeizeAll."));
}
