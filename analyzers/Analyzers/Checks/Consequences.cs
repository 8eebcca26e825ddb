using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>Drops a finding that only repeats what a plainer one says.</summary>
internal static class Consequences
{
    public static IEnumerable<Finding> RemoveFrom(IReadOnlyList<Finding> findings)
    {
        ILookup<DiagnosticDescriptor, SourcePlace> places = findings.ToLookup(finding => finding.Rule, finding => finding.Place);
        return findings.Where(finding => finding.Rule switch
        {
            var rule when rule.Equals(CheckRules.ZeroTimeLoop) => !places.Contains(CheckRules.ZeroCycle) && !places.Contains(CheckRules.NotUsedUp),
            var rule when rule.Equals(CheckRules.NotUsedUp) => finding == findings.First(other => other.Rule.Equals(rule) && other.Place == finding.Place),
            var rule when rule.Equals(CheckRules.ImpossibleDistribution) || rule.Equals(CheckRules.NegativeDelay) =>
                !places[CheckRules.ExpOrMathExp].Concat(places[CheckRules.IntegerDivision]).Any(place => Overlap(place, finding.Place)),
            var rule when rule.Equals(CheckRules.AlwaysTrue) || rule.Equals(CheckRules.NeverTrue) => !places[CheckRules.SideEffect].Any(place => Overlap(place, finding.Place)),
            _ => true,
        });
    }

    private static bool Overlap(SourcePlace one, SourcePlace other) =>
        one.Path == other.Path && one.Cell == other.Cell && one.Span.Start < other.Span.End && other.Span.Start < one.Span.End;
}
