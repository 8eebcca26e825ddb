using Compiled.Simulation.Analyzers.Behaviour;
using Compiled.Simulation.Analyzers.Conditions;
using Compiled.Simulation.Analyzers.Flows;
using Compiled.Simulation.Analyzers.Reproducibility;
using Compiled.Simulation.Analyzers.Structure;
using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>Runs every check on a model.</summary>
internal static class ModelChecks
{
    /// <summary>Starts the conclusion that a check leaves if it throws.</summary>
    public const string Failure = "A check failed. Please report this: ";

    private static readonly Func<CodeIndex, IEnumerable<Finding>>[] OfCode =
    [
        UnreachableEvents.Find, DuplicateEdges.Find, UnusedVariables.Find, ConstantStatistics.Find, ZeroCycles.Find,
        SideEffects.Find, ExactComparisons.Find, IntegerDivisions.Find, ActivityConditions.Find,
        OutsideInputs.Find, StaticState.Find, DirectCalls.Find, CounterReads.Find, MistakenExp.Find,
    ];

    // The others reason about all that a model can do, which one part does not show.
    private static readonly Func<CodeIndex, IEnumerable<Finding>>[] OfParts =
    [
        ZeroCycles.FindAcrossParts, SideEffects.Find, ExactComparisons.Find, IntegerDivisions.Find, OutsideInputs.Find, StaticState.Find, CounterReads.Find, MistakenExp.Find,
        IdleFlows.Find, SeizeChecks.Find,
    ];

    public static CheckReport Run(InspectedModel model, CancellationToken cancellation)
    {
        var code = new Lazy<CodeIndex>(() => new CodeIndex(model, cancellation));
        bool isWhole = model.Graph.Composition is null;
        IEnumerable<Func<CheckReport>> ofCode = (isWhole ? OfCode : OfParts).Select(check => (Func<CheckReport>)(() => new CheckReport([.. check(code.Value).Distinct()], [])));
        CheckReport report = Run(model, ofCode.Append(() => isWhole ? BehaviourChecks.Run(model, cancellation)
            : new CheckReport([], [new Conclusion(Certainty.NotUnderstood, "The behaviour of modules, state graphs and flows is not explored.", model.Graph.Place)])), cancellation);
        return report with { Findings = [.. Consequences.RemoveFrom(report.Findings)] };
    }

    /// <summary>A check that throws costs only its own findings. Left to the compiler, it would be a warning, which can fail a build.</summary>
    public static CheckReport Run(InspectedModel model, IEnumerable<Func<CheckReport>> checks, CancellationToken cancellation)
    {
        var findings = new List<Finding>();
        var conclusions = new List<Conclusion>();
        foreach (Func<CheckReport> check in checks)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                CheckReport report = check();
                findings.AddRange(report.Findings);
                conclusions.AddRange(report.Conclusions);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                conclusions.Add(new Conclusion(Certainty.NotUnderstood, Failure + fault, model.Graph.Place));
            }
        }

        return new CheckReport(findings, conclusions);
    }
}
