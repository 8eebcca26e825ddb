using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Judges;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Behaviour;

/// <summary>The checks that work out what values a model's variables take.</summary>
internal static class BehaviourChecks
{
    private const long LeastSteps = 600_000;
    private const long StepsPerEvent = 4000;
    private const long MostSteps = 4_000_000;

    public static CheckReport Run(InspectedModel model, CancellationToken cancellation)
    {
        var code = new ModelCode(model, cancellation);
        var usage = new Usage(code);
        List<Linear> sums = ConservedSums.Of(code, usage);
        long steps = Math.Min(MostSteps, LeastSteps + (StepsPerEvent * code.Events.Count));
        Exploration Search(Precision precision, long allowed) => new(code, usage, sums, precision, allowed, cancellation);

        // States are fewer without the clock, so it is followed only if the model cannot be without it.
        Exploration exact = Search(Precision.Exact, steps);
        bool NeedsClock() => exact.Explorer.Lost.Count > 0 && usage.ReadsClock && exact.Verdicts.Findings.Count == 0;
        exact = NeedsClock() && code.Activities.Count > 0 ? Search(Precision.Zoned, steps / 2) : exact;
        exact = NeedsClock() ? Search(Precision.Clocked, code.Activities.Count > 0 ? steps / 2 : steps) : exact;
        Exploration? complete = exact.Explorer.IsComplete ? exact
            : exact.Verdicts.Findings.Count == 0 && Search(Precision.Covering, steps / 2) is { Explorer.IsComplete: true } covering ? covering
            : null;

        var conclusions = new Conclusions(code, usage, exact, complete);
        var ranges = new ConditionRanges(code, usage, sums, conclusions.NeverNegative, new Budget(steps / 2, cancellation));
        List<Finding>? oneAnswer = code.Activities.Count > 0 ? [.. ranges.Find()] : null;
        List<Finding> findings = WithoutEchoes([.. exact.Verdicts.Findings, .. DeadActivities.Find(code, usage, ranges.NeverReady, complete), .. new StaleRosters(code, usage).Find()]);
        findings.AddRange(LoneFaults.Of(code, usage, new Budget(steps / 2, cancellation)));

        // Where a run goes wrong, a condition with only one answer is a symptom of that.
        findings.AddRange(findings.Count > 0 ? [] : oneAnswer ?? ranges.Find());
        return new CheckReport([.. findings.GroupBy(finding => (finding.Rule.Id, finding.Place), (_, same) => same.First())], [.. conclusions.All()]);
    }

    // One mistake often breaks several counts, and leaves work waiting too. The first that it shows says enough.
    private static List<Finding> WithoutEchoes(List<Finding> findings)
    {
        Finding? cause = findings.Find(finding => finding.Rule == CheckRules.NeverTaken || finding.Rule == CheckRules.NeverReturned || finding.Rule == CheckRules.TokenLeak);
        bool Has(DiagnosticDescriptor rule) => findings.Exists(finding => finding.Rule == rule);
        findings = Has(CheckRules.Unlisted) ? findings.FindAll(finding => finding.Rule != CheckRules.NeverBegins) : findings;
        bool IsSymptom(Finding finding) =>
            finding.Rule == CheckRules.TieMatters || finding.Rule == CheckRules.IdleServer || finding.Rule == CheckRules.Deadlock || finding.Rule == cause?.Rule;
        bool hasFault = new[] { CheckRules.NegativeCount, CheckRules.IndexOutside, CheckRules.Unlisted, CheckRules.NeverBegins, CheckRules.NotUsedUp, CheckRules.StaleClock }.Any(Has);
        return findings.FindAll(finding => finding == cause || (finding.Rule == CheckRules.NegativeCount
            ? cause is null && finding == findings.Find(other => other.Rule == finding.Rule && other.Place == finding.Place)
            : !IsSymptom(finding) || (cause is null && !hasFault)));
    }
}
