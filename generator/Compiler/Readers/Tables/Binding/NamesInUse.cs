using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Tells a variable from a slip of case, such as <c>m = 0</c> for <c>M = 0</c>: nothing ever reads the slip.</summary>
internal static class NamesInUse
{
    public static HashSet<string> Of(ParsedModel model, IEnumerable<TableRoutine> routines) =>
    [
        .. Mentioned(model.Activities.All.SelectMany(activity => (activity with { Action = [], Arcs = [] }).Expressions)),
        .. routines.SelectMany(routine => Statement.Flatten(routine.Body).SelectMany(In).Concat(Mentioned(routine.Edges.SelectMany(edge => edge.Expressions)))),
        .. Mentioned(model.Invariants.Select(invariant => invariant.Test)),
    ];

    private static IEnumerable<string> Mentioned(IEnumerable<Expr> roots) => roots.SelectMany(root => root.SelfAndDescendants()).OfType<Mention>().Select(mention => mention.Name);

    // In q = q + 1 nothing else needs q, whereas q = Q tells the two apart on purpose.
    private static IEnumerable<string> In(Statement statement)
    {
        if (statement is not Assignment set)
        {
            return Mentioned(statement.Expressions);
        }

        HashSet<string> targets = [.. set.Targets.Select(target => ((Mention)target).Name)];
        var others = new HashSet<string>(Mentioned(set.Targets.SelectMany(target => target.Parts).Append(set.Value)).Where(name => !targets.Contains(name)));
        return others.Concat(targets.Intersect(others, StringComparer.OrdinalIgnoreCase));
    }
}
