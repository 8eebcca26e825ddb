using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Reproducibility;

/// <summary>Calls of an event's or an activity's method.</summary>
internal static class DirectCalls
{
    public static IEnumerable<Finding> Find(CodeIndex code) =>
        code.OperationsIn(code.Running.Union(code.Calls.All.Where(code.Flow.Live.Contains))).OfType<IInvocationOperation>().Where(call => code.IsEvent(call.TargetMethod)).Select(call => new Finding(
            CheckRules.DirectCall,
            code.PlaceOf(call.Syntax),
            $"This only runs the state change of {code.Quoted(call.TargetMethod.Name)}: " + (call.TargetMethod.Has("Activity")
                ? "its condition is not tested, and its end is not scheduled. Make its condition true and let it begin, or move the shared code into a plain method."
                : $"its edges are not taken, and it is not counted or traced. Schedule it with an edge or with Schedule{call.TargetMethod.Name}, or move the shared code into a plain method.")));
}
