using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>The mistakes in wiring and state graphs that show once the strings have been bound.</summary>
internal sealed class CompositionRules(DeclaredModel model, DeclaredComposition composition)
{
    private const double Rounding = 1e-9;

    public IEnumerable<Problem> Check() => UnfedInputs().Concat(composition.States is { } states ? [.. Assignments(states), .. Reachability(states), .. Branches(states)] : []);

    private IEnumerable<Unit> Reach(IEnumerable<Unit> roots) => model.Calls.Reach(roots.Select(unit => new Reached(unit, false))).Select(reached => reached.Unit);

    // A class that connects in code, or that others can add connections to, may feed any of them.
    private IEnumerable<Problem> UnfedInputs()
    {
        bool connectsInCode = model.Calls.All.SelectMany(unit => unit.Calls).Any(call => call.Target.Name == "Connect" && model.Probe.IsGenerated(call.Target));
        return composition.Parts.Where(part => !connectsInCode && (part.Field.DeclaredAccessibility == Accessibility.Private || model.Surface.Module is { IsOpen: false }))
            .SelectMany(part => ModuleSymbols.PortsOf(part.Type).Where(port => ModuleSymbols.NeedsFeeding(part.Type, port) && !composition.Connections.Any(connection => connection.To.Part == part && connection.To.Port.Name == port.Name)), (part, port) =>
                new Problem(Rules.UnfedInput, SourcePlace.Of(part.Field), $"Nothing is connected to the input '{part.Label}.{port.Name}', so it never gets a message."));
    }

    private IEnumerable<Problem> Assignments(DeclaredStates states) =>
        Reach(model.Routines.Where(routine => routine.Role != RoutineRole.Start).Select(routine => model.Calls.Of(model.MethodOf(routine))).Concat(states.Codes.Select(scoped => model.Calls.Strings[scoped.Code])))
            .SelectMany(unit => unit.Assigns).Where(use => use.Name == states.Field.Name && use.Syntax.Parent is AssignmentExpressionSyntax or PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax)
            .Select(use => new Problem(Rules.InvalidStateGraph, model.PlaceOf(use.Syntax), $"Only a transition can change '{use.Name}' once the run has begun, since it must stop the timer and run the entry actions."));

    private IEnumerable<Problem> Reachability(DeclaredStates states)
    {
        IFieldSymbol field = states.Field;
        ILookup<string, string> next = states.Transitions.ToLookup(transition => transition.From, transition => transition.To);
        object? first = field.DeclaringSyntaxReferences[0].GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var value } ? model.Probe.SemanticsOf(value).GetConstantValue(value).Value : 0;
        bool isChosen = first is null || field.Has("Parameter") || field.DeclaredAccessibility != Accessibility.Private || model.Calls.All.SelectMany(unit => unit.Assigns).Any(use => use.Name == field.Name);
        List<string> reached = [.. states.States.Where(state => isChosen || Convert.ToDecimal(state.ConstantValue, null) == Convert.ToDecimal(first, null)).Select(state => state.Name)];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(next[reached[i]].Except(reached).ToList());
        }

        // An enum that is declared elsewhere may serve several graphs.
        bool isOwn = field.Type.ContainingType.Is(field.ContainingType);
        foreach (IFieldSymbol state in states.States.Where(state => isOwn || next.Contains(state.Name) || reached.Contains(state.Name)))
        {
            SourcePlace place = SourcePlace.Of(isOwn ? state : field);
            if (!reached.Contains(state.Name))
            {
                yield return new Problem(Rules.UnreachableState, place, $"No transitions lead from the first state of '{field.ContainingType.Name}' to {state.Name}.");
            }
            else if (!next.Contains(state.Name) && !state.Has("Final"))
            {
                yield return new Problem(Rules.DeadEndState, place, $"'{field.ContainingType.Name}' can never leave {state.Name}, and drops its inputs there. If that is meant, mark the state [Final].");
            }
        }
    }

    private IEnumerable<Problem> Branches(DeclaredStates states)
    {
        foreach (DeclaredTransition[] branches in states.Transitions.GroupBy(transition => (transition.Trigger, transition.From), (_, same) => same.ToArray()))
        {
            DeclaredTransition last = branches[^1];
            for (int i = 1; i < branches.Length; i++)
            {
                if (branches.Take(i).FirstOrDefault(earlier => earlier.Probability is null && (earlier.Condition is null || earlier.Condition.Source.Value == branches[i].Condition?.Source.Value)) is { } rival)
                {
                    yield return new Problem(Rules.BranchesDoNotFit, SourcePlace.Of(branches[i].Syntax), $"This transition is never taken: the one from {rival.From} to {rival.To} comes first whenever it could be.");
                }
            }

            double?[] chances = Array.ConvertAll(branches, branch => branch is { Condition: null, Probability.Nodes: [var node] } && model.Probe.SemanticsOf(node).GetConstantValue(node).Value is IConvertible number ? number.ToDouble(null) : (double?)null);
            if (chances.Sum() is { } sum && (sum > 1 + Rounding || (last.IsTimeout && sum < 1 - Rounding && !chances.Contains(null))))
            {
                yield return new Problem(Rules.BranchesDoNotFit, SourcePlace.Of(last.Syntax), FormattableString.Invariant($"The probabilities of leaving {last.From} in '{last.Trigger.Method.Name}' add up to {sum:G6}, not to 1."));
            }
            else if (branches is [{ IsTimeout: true, Condition: { } condition }])
            {
                yield return new Problem(Rules.BranchesDoNotFit, condition.Source.Place, $"If this is false when {last.From} times out, the run fails. Add a timeout from {last.From} for that case.");
            }
        }
    }
}
