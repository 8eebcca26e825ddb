using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Events that never run. Of several that hang together, only the one that would start the others is reported.</summary>
internal static class UnreachableEvents
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        if (!code.IsWhole)
        {
            return [];
        }

        List<(DeclaredRoutine Head, int Others)> heads = Heads(code);
        if (code.Flow.IsStill)
        {
            string first = code.Quoted(heads[0].Head.Method.Name);
            return code.Graph.Start is { } start
                ? [new Finding(CheckRules.NothingScheduled, start.Place, $"{code.Quoted(start.Name)} schedules nothing, so no event ever runs. Give it an edge to the first event, such as {first}.")]
                : [new Finding(CheckRules.NothingScheduled, code.Graph.Place, $"The model has no [Start] routine, so no event ever runs. Add one with an edge to the first event, such as {first}.")];
        }

        HashSet<string> scheduled = [.. code.Declared.Edges.Where(edge => edge.Action == EdgeAction.Schedule).Select(edge => edge.Destination.Method.Name),
            .. code.Graph.CodedEdges.Where(edge => edge.Action == EdgeAction.Schedule).Select(edge => edge.Destination)];
        ILookup<string, SyntaxNode> cancels = code.Declared.Edges.Where(edge => edge.Action != EdgeAction.Schedule && code.Flow.CanRun(edge.Origin)).Select(edge => (edge.Destination.Method.Name, edge.Syntax))
            .Concat(code.Calls.All.Where(code.Flow.Live.Contains).SelectMany(unit => unit.BuiltIns).Where(use => use.Kind == BuiltInKind.Cancel).Select(use => (use.Name, use.Syntax)))
            .ToLookup(cancel => cancel.Name, cancel => cancel.Syntax);
        return heads.Select(found =>
        {
            string name = found.Head.Method.Name;
            string others = found.Others switch { 0 => "", 1 => " Nor does the event that it leads to.", var count => FormattableString.Invariant($" Nor do the {count} events that it leads to.") };
            return !scheduled.Contains(name) && cancels[name].FirstOrDefault() is { } cancel
                ? new Finding(CheckRules.NeverScheduled, code.PlaceOf(cancel), $"This cancels {code.Quoted(name)}, but nothing schedules that event, so it never runs.{others}")
                : new Finding(CheckRules.Unreachable, SourcePlace.Of(found.Head.Method), $"Nothing {(scheduled.Contains(name) ? "that can run " : "")}schedules {code.Quoted(name)}, so it never runs.{others}");
        });
    }

    private static List<(DeclaredRoutine Head, int Others)> Heads(CodeIndex code)
    {
        EventFlow flow = code.Flow;
        Dictionary<Unit, int> dead = code.Events.Select((routine, index) => (routine, index)).Where(pair => !flow.CanRun(pair.routine)).ToDictionary(pair => flow.BodyOf(pair.routine), pair => pair.index);
        HashSet<Unit> explained = [.. flow.Live];
        var heads = new List<(int Index, int Others)>();
        foreach (List<Unit> component in Components.Of(dead.Keys, unit => flow.After(unit).Where(next => !flow.Live.Contains(next))))
        {
            if (!explained.Contains(component[0]) && component.Exists(dead.ContainsKey))
            {
                heads.Add((component.Where(dead.ContainsKey).Min(unit => dead[unit]), flow.Follow(component, explained).Count - 1));
            }
        }

        return [.. heads.OrderBy(head => head.Index).Select(head => (code.Events[head.Index], head.Others))];
    }
}
