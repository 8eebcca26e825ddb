using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>Conditions of activities that read the clock, draw, or are left as they were by the beginning.</summary>
internal static class ActivityConditions
{
    public static IEnumerable<Finding> Find(CodeIndex code) => code.Declared.Activities.Zip(code.Graph.Activities, (declared, activity) => In(code, declared, activity)).SelectMany(found => found);

    private static IEnumerable<Finding> In(CodeIndex code, DeclaredActivity declared, Activity activity)
    {
        string name = code.Quoted(activity.Begin.Name);
        bool isScanned = code.Graph.Scan != ScanRule.CandidateList;
        bool mayStop = code.OperationsIn(code.Reach(code.UnitsOf(declared.Routine))).Any(operation => code.IsBuiltIn(operation, BuiltInKind.Stop));
        if (declared.Condition is not { } condition)
        {
            if (isScanned && !mayStop)
            {
                yield return new Finding(CheckRules.NotUsedUp, activity.Begin.Place,
                    $"{name} has no condition, so it begins again and again, and the clock never moves. Give it a token to take, and return that at its end.");
            }

            yield break;
        }

        Unit own = code.Calls.Strings[condition];
        IOperation[] operations = [.. code.OperationsIn(code.Reach([own], withDeferred: false))];
        SourcePlace PlaceOf(IOperation operation) => code.PlaceOf(own.Operations.Contains(operation) ? operation.Syntax : condition.Nodes[0]);
        if (Array.Find(operations, code.IsClock) is { } clock)
        {
            yield return new Finding(CheckRules.ClockInCondition, PlaceOf(clock),
                $"The condition of {name} reads the clock, but time passing wakes nothing: it is tested only after events. Let an activity or event at the right time set a variable, and test that.");
        }

        if (isScanned && Array.Find(operations, code.IsDraw) is { } draw)
        {
            yield return new Finding(CheckRules.DrawInCondition, PlaceOf(draw),
                $"The condition of {name} draws a random number, and a scan may test it any number of times. Draw once in an event and test the result, or give the activities weights.");
        }

        if (isScanned && !mayStop && code.IsWhole && code.OperationOf(condition)?.ConstantValue.Value is not false
            && code.Effects.DependenciesOf(own) is { Unknown: false, Reads: var reads } && !reads.Any(activity.Begin.Effects.Writes.Contains))
        {
            yield return new Finding(CheckRules.NotUsedUp, activity.Condition!.Place,
                $"Beginning {name} changes nothing that its condition reads, so once it can begin it does so again and again, and the clock never moves. Take the tokens that it tests.");
        }
    }
}
