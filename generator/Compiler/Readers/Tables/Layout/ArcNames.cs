using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>A Parameter cell gives only values, so this finds the names that they are for.</summary>
internal static class ArcNames
{
    /// <param name="parameterNames">Every name that some activity or event has for a parameter.</param>
    public static IEnumerable<(Mention Name, Expr Value)> For(
        List<Expr> values, Stretch cell, TableActivity activity, List<Statement> action, List<Influence> influenced, HashSet<string> parameterNames)
    {
        List<Statement> statements = [.. Statement.Flatten(action)];
        HashSet<string> counters = [.. statements.OfType<Loop>().Select(loop => loop.Counter).Concat(influenced.SelectMany(entry => entry.Loops).Select(loop => loop.Counter)).Select(name => ((Mention)name).Name)];
        List<Expr> arguments = [.. influenced.SelectMany(entry => entry.Arguments)];
        List<string> own = NamesIn(activity.Parameters);
        List<string> used = NamesIn(arguments.Concat(statements.SelectMany(statement => statement.Expressions))).FindAll(name => parameterNames.Contains(name) && !counters.Contains(name));
        if (used.Count == 0)
        {
            used = NamesIn(arguments.Concat(statements.OfType<Assignment>().SelectMany(set => set.Targets).SelectMany(target => target.Parts))).FindAll(name => !counters.Contains(name));
        }

        // In "j, p + 1" each value shows whose it is.
        List<string> shown = [.. values.Select(value => NamesIn([value]).FindAll(parameterNames.Contains)).Where(names => names.Count == 1).Select(names => names[0]).Distinct()];
        bool isOrdered = NamesIn(arguments).Count(used.Contains) == used.Count;
        List<string>[] readings = [!isOrdered && used.TrueForAll(own.Contains) ? own.FindAll(used.Contains) : used, shown, own];
        return used.Count == 0 ? []
            : Array.Find(readings, names => names.Count == values.Count)?.Zip(values, (name, value) => (Mention.Of(name, value.At), value))
            ?? throw cell.Error(
                $"This gives {values.Count} value{(values.Count == 1 ? "" : "s")}, but the arc uses {string.Join(", ", used)}. Give one for each, or name them, as in '{used[0]} = {values[0].At.Text}'.",
                Rules.UnclearParameter);
    }

    // In the order written.
    private static List<string> NamesIn(IEnumerable<Expr> roots) => [.. roots
        .SelectMany(root => root.SelfAndDescendants().OfType<Mention>().Where(name => name.Brackets == Brackets.None).OrderBy(name => name.At.Start)).Select(name => name.Name).Distinct()];
}
