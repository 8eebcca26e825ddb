using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>An edge that repeats another of its routine, as a row that was copied and not edited does.</summary>
internal static class DuplicateEdges
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        foreach (IGrouping<(DeclaredRoutine, DeclaredRoutine), DeclaredEdge> parallel in code.Declared.Edges.Where(edge => !edge.IsDuration).GroupBy(edge => (edge.Origin, edge.Destination)).Where(group => group.Count() > 1))
        {
            var seen = new HashSet<(string, string, string, int, string?)>();
            EdgeAction? last = null;
            foreach (DeclaredEdge edge in parallel)
            {
                // After a cancel, the same edge again is no repetition, nor the other way round.
                if (edge.Action != last)
                {
                    seen.Clear();
                }

                last = edge.Action;
                string delay = code.OperationOf(edge.Delay)?.Number() == 0 ? "" : TextOf(edge.Delay);
                if (!seen.Add((TextOf(edge.Condition), delay, TextOf(edge.Arguments), edge.Priority, edge.Stream)) && !edge.Codes.Any(part => CanDiffer(code, edge, part)))
                {
                    string verb = edge.Action == EdgeAction.Schedule ? "schedules" : "cancels";
                    yield return new Finding(CheckRules.DuplicateEdge, code.PlaceOf(edge.Syntax),
                        $"{code.Quoted(edge.Origin.Method.Name)} already has this edge, so it {verb} {code.Quoted(edge.Destination.Method.Name)} twice. Remove one, or change what should differ.");
                }
            }
        }
    }

    private static string TextOf(EmbeddedCode? part) => string.Join(" ", part?.Nodes.SelectMany(node => node.DescendantTokens()).Select(token => token.Text) ?? []);

    // The same text can give another value each time. Two random delays from the start routine are how two machines are started.
    private static bool CanDiffer(CodeIndex code, DeclaredEdge edge, EmbeddedCode part)
    {
        List<Unit> units = code.Reach([code.Calls.Strings[part]]);
        bool mayDraw = part != edge.Delay || edge.Origin.Role == RoutineRole.Start;
        return units.Exists(unit => unit.UnknownCalls.Count > 0)
            || code.OperationsIn(units).Any(operation => code.IsDraw(operation) ? mayDraw
                : Changes.By(operation).Any(changed => changed is IMemberReferenceOperation or IParameterReferenceOperation)
                    || (operation is IInvocationOperation { Instance.Type: { } service } && service.IsTableService()));
    }
}
