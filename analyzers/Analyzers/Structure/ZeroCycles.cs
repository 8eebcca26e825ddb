using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Events that schedule each other at once and without a condition, where nothing can step in.</summary>
internal static class ZeroCycles
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        if (code.Graph.CanStop || !code.IsWhole)
        {
            yield break;
        }

        HashSet<string> cancelled = [.. code.Declared.Edges.Where(edge => edge.Action != EdgeAction.Schedule).Select(edge => edge.Destination.Method.Name),
            .. code.Graph.CodedEdges.Where(edge => edge.Action != EdgeAction.Schedule).Select(edge => edge.Destination)];
        ILookup<string, DeclaredEdge> instant = code.Declared.Edges
            .Where(edge => edge is { Action: EdgeAction.Schedule, IsDuration: false } && code.Flow.CanRun(edge.Origin) && !cancelled.Contains(To(edge)))
            .Where(edge => (edge.Delay is null || code.OperationOf(edge.Delay)?.Number() == 0) && (edge.Condition is null || code.OperationOf(edge.Condition)?.ConstantValue.Value is true))
            .ToLookup(From);
        foreach (List<DeclaredEdge> cycle in Cycles.Of(instant, From, To))
        {
            string path = string.Join(", ", cycle.Select(From).Append(To(cycle[^1])).Select(code.Graph.LabelOf));
            yield return new Finding(CheckRules.ZeroCycle, code.PlaceOf(cycle[^1].Syntax),
                $"These events follow each other for ever, and the clock never moves: {path}. Give one of the edges a delay or a condition.");
        }
    }

    /// <summary>The same for messages, and the events of a class that has parts or ports.</summary>
    public static IEnumerable<Finding> FindAcrossParts(CodeIndex code)
    {
        foreach (List<InstantStep> cycle in code.Graph.CanStop ? [] : Cycles.Of(new InstantSteps(code.Type).All().ToLookup(step => step.From), step => step.From, step => step.To))
        {
            if (cycle.FindLast(step => step.Syntax is not null) is { Syntax: { } closing })
            {
                string path = string.Join(", ", cycle.Select(step => step.From).Append(cycle[0].From).Select(code.Graph.LabelOf));
                yield return new Finding(CheckRules.ZeroCycle, code.PlaceOf(closing),
                    $"Once they begin, these follow each other for ever, and the clock never moves: {path}. Give one of the connections or edges a delay or a condition.");
            }
        }
    }

    private static string From(DeclaredEdge edge) => edge.Origin.Method.Name;

    private static string To(DeclaredEdge edge) => edge.Destination.Method.Name;
}
