using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports what goes wrong within one event: a count below zero, a broken invariant, or a fault that would end the run.</summary>
internal sealed class FaultJudge(ModelCode code, Usage usage, Layout layout, Verdicts verdicts) : IJudge
{
    public static DiagnosticDescriptor RuleOf(Fault fault) => fault.Kind switch
    {
        FaultKind.NegativeDelay => CheckRules.NegativeDelay,
        FaultKind.ImpossibleDistribution => CheckRules.ImpossibleDistribution,
        FaultKind.IndexOutside => CheckRules.IndexOutside,
        FaultKind.BrokenInvariant => CheckRules.BrokenInvariant,
        _ => CheckRules.NegativeCount,
    };

    /// <param name="when">How the run gets there, with its punctuation.</param>
    public static Finding Describe(ModelCode code, Fault fault, string when) => new(
        RuleOf(fault),
        code.PlaceOf(fault.Node),
        $"{fault.Detail}{when}" + (fault is { Kind: FaultKind.NegativeDelay, Detail: ['T', 'h', 'i', 's', ..] } ? " Truncate the draw with atLeast: 0, or choose a distribution that is never negative." : ""));

    public void See(State state, bool isNew)
    {
        foreach (Fault fault in state.Outcome.Faults)
        {
            object subject = fault.Kind switch { FaultKind.NegativeCount or FaultKind.EmptyQueue => layout.OwnerOf(fault.Place), FaultKind.BrokenInvariant => fault.Place, _ => fault.Node };
            verdicts.Object(RuleOf(fault), subject, state, sequence => fault.Kind switch
            {
                FaultKind.NegativeCount or FaultKind.EmptyQueue => Shortage(fault, state, sequence),
                FaultKind.BrokenInvariant => new Finding(RuleOf(fault), code.Invariants[fault.Place].Place, $"The invariant '{code.Invariants[fault.Place].Label}' can be broken: {sequence}."),
                _ => Describe(code, fault, $", which ends the run: {sequence}."),
            });
        }
    }

    private Finding Shortage(Fault fault, State state, string sequence)
    {
        string name = layout.NameOf(fault.Place);
        string what = fault.Kind == FaultKind.EmptyQueue ? $"{state.Routine.Label} can take from {name} while it is empty" : $"{name} can reach {fault.Detail}";
        int variable = layout.OwnerOf(fault.Place);
        if (variable >= 0 && usage.IsFullyVisible && usage.ChangesOf(variable) == Change.Lowers && usage.HasKnownDirections(variable) && layout.First[fault.Place].Number > 0 && usage.IsTested(variable))
        {
            return new Finding(CheckRules.NeverReturned, code.PlaceOf(fault.Node), $"{state.Routine.Label} takes {name}, and nothing returns it, so {what}: {sequence}.");
        }

        if (state.Fired is not { Source.Edge: { Edge.IsImmediate: true } edge } fired)
        {
            return new Finding(CheckRules.NegativeCount, code.PlaceOf(fault.Node), $"{what}: {sequence}.");
        }

        // Either the edge did not test the count, or the count was used up between the test and the event.
        List<State> path = state.Path();
        int origin = path.FindLastIndex(earlier => earlier.Outcome.Scheduled.Contains(fired));
        bool wasEnough = fault.Place < path[origin].Store.Count && path[origin].Store[fault.Place].Number > state.Parent!.Store[fault.Place].Number;
        EdgeCode[] rivals = [.. code.Events.SelectMany(routine => routine.Edges).Where(other => other.Action.Op == Op.Schedule && other.Action.Index == fired.Event && other.Edge.IsImmediate)];
        int first = code.Routines.SelectMany(routine => routine.Edges).Where(other => !rivals.Contains(other)).Select(other => Math.Max(-1000, other.Edge.Priority)).Append(0).Min() - 1;
        bool priorityHelps = wasEnough && rivals.Any(rival => rival.Edge.Priority > first) && path[origin].IsSameInstant;
        return new Finding(CheckRules.NegativeCount, Verdicts.PlaceOf(edge), $"{what}: {sequence}." + (wasEnough
            ? $" These last events fall at the same time, and {path[origin].Routine.Label} schedules {state.Routine.Label} before an earlier one has run."
            : $" {path[origin].Routine.Label} schedules {state.Routine.Label} here although {name} is {path[origin].Store[fault.Place]}."))
        {
            Remedies = priorityHelps ? [new Remedy($"Run {state.Routine.Label} before other events due at the same time", Verdicts.Addresses(rivals), Priority: first)]
                : !wasEnough && GuardFor(fault, edge) is { } guard ? [new Remedy($"Schedule {state.Routine.Label} only if {guard}", Verdicts.Addresses([edge]), guard)]
                : [],
        };
    }

    // The place's own text means the same on the edge if it uses no local, or only parameters that the edge passes on under their names.
    private static string? GuardFor(Fault fault, EdgeCode edge)
    {
        Node place = fault.Node.Parts[0];
        string[] passed = edge.Edge.Arguments?.Written.Split(',') ?? [];
        bool Fits(Node local) => local.Index < passed.Length && place.Syntax!.DescendantTokens().Any(token => token.Text == passed[local.Index].Trim());
        Node? amount = fault.Node.Op == Op.Step && !fault.Node.Parts[1].IsConstant(1) ? fault.Node.Parts[1] : null;
        string? needed = amount is null ? "> 0" : amount.Op == Op.Constant ? $">= {new Value(Math.Abs(amount.Number))}" : amount is { Op: Op.Global, Syntax: { } size } ? $">= {size}" : null;
        return place.Syntax is null || needed is null || !place.Descendants().Where(part => part.Op == Op.Local).All(Fits) ? null
            : $"{place.Syntax}{(fault.Kind == FaultKind.EmptyQueue ? ".Count" : "")} {needed}";
    }
}
