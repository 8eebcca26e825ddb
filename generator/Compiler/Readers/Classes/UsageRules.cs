using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>The errors that only the call graph shows.</summary>
internal static class UsageRules
{
    public static void Check(DeclaredModel model, List<Problem> problems)
    {
        CheckConstructors(model, problems);
        InvariantRules.Check(model, problems);
        problems.AddRange(FlowRules.Check(model));
        foreach (DeclaredMember member in model.Members.Where(member => member.Statistic is { Kind: StatisticKind.TimeAverage, IsComputed: true }))
        {
            if (UnitsRunBy(model, [model.Calls.Of(((IPropertySymbol)member.Symbol).GetMethod!)]).SelectMany(unit => unit.BuiltIns)
                .FirstOrDefault(use => use.Kind == BuiltInKind.Clock) is { } clock)
            {
                problems.Add(new Problem(Rules.AverageReadsClock, SourcePlace.Of(clock.Syntax),
                    $"The time average '{member.Symbol.Name}' reads the clock, so it changes between events, where it cannot be observed. Make it a [Result], or store the value in a field."));
            }
        }
    }

    private static void CheckConstructors(DeclaredModel model, List<Problem> problems)
    {
        HashSet<string> parameters = [.. model.Members.Where(member => member.Parameter is { IsCapacity: false }).Select(member => member.Symbol.Name)];
        foreach (Unit unit in UnitsRunBy(model, model.Probe.Model.InstanceConstructors.Select(model.Calls.Of).Concat(model.Calls.Initializers)))
        {
            problems.AddRange(unit.Reads.Where(use => parameters.Contains(use.Name) && !IsConstructorArgument(use, model)).Select(use => new Problem(
                Rules.UsedInConstructor,
                SourcePlace.Of(use.Syntax),
                $"The parameter '{use.Name}' is read while the model is constructed, before --set has changed it. Move this to the [Start] routine.")));
            problems.AddRange(unit.BuiltIns.Where(_ => !unit.IsDeferred).Select(use => new Problem(
                Rules.UsedInConstructor,
                SourcePlace.Of(use.Syntax),
                $"'{use.Syntax}' is used while the model is constructed, before its run has begun. Move this to the [Start] routine.")));
        }
    }

    // A primary constructor's argument may have the name of the member that it initializes.
    private static bool IsConstructorArgument(Use use, DeclaredModel model) =>
        model.Probe.SemanticsOf(use.Syntax).GetSymbolInfo(use.Syntax).Symbol is IParameterSymbol;

    private static IEnumerable<Unit> UnitsRunBy(DeclaredModel model, IEnumerable<Unit> roots) =>
        model.Calls.Reach(roots.Select(unit => new Reached(unit, false)), withDeferred: false).Select(reached => reached.Unit);
}
