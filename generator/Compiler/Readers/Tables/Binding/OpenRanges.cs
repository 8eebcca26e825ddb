using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Gives <c>for all s</c> its range, from what else the model says about <c>s</c>.</summary>
internal sealed class OpenRanges(ParsedModel model, DataFiles data, TableProblems problems)
{
    private readonly HashSet<string> arraysSoFar = [.. model.Declarations.Where(row => row.Setup is Loop).Select(row => row.Name.Text)];
    private readonly Dictionary<string, (Expr First, Expr Last)> earlier = [];

    /// <summary>The routine with every range closed. The start routine must come first.</summary>
    public TableRoutine Close(TableRoutine routine)
    {
        var body = new List<Statement>();
        foreach (Statement item in routine.Body)
        {
            problems.Try(() => body.Add(Close(item, [])));
            arraysSoFar.UnionWith(routine.Role != Classes.RoutineRole.Start ? []
                : Statement.Flatten([item]).OfType<Assignment>().SelectMany(set => set.Targets).Cast<Mention>().Where(target => target.Parts.Count > 0).Select(target => target.Name));
        }

        return routine with { Body = body };
    }

    private static int PositionOf(string counter, Mention element) => element.Parts.ToList().FindIndex(index => index is Mention { Brackets: Brackets.None } name && name.Name == counter);

    private Statement Close(Statement item, List<string> open) => item switch
    {
        Loop { First: OpenEnd, Counter: Mention counter } loop when RangeOf(counter, loop) is var (first, last) =>
            loop with { First = first, Last = last, Body = [.. loop.Body.Select(inner => Close(inner, [.. open, counter.Name]))] },
        Loop loop => loop with { Body = [.. loop.Body.Select(inner => Close(inner, open))] },
        Branch branch => branch with { Then = [.. branch.Then.Select(inner => Close(inner, open))] },
        Rebinding arc => arc with { Body = [.. arc.Body.Select(inner => Close(inner, open))] },

        // A table of routes has rows of different lengths.
        Assignment set => Elements([set.Value]).Where(element => open.Count > 1 && open.TrueForAll(counter => PositionOf(counter, element) >= 0))
            .Aggregate(item, (inner, element) => new Branch(item.At, new ElementTest(element), [inner], [])),
        _ => item,
    };

    private IEnumerable<Mention> Elements(IEnumerable<Expr> roots) => roots.SelectMany(root => root.SelfAndDescendants()).OfType<Mention>()
        .Where(element => element.Parts.Count > 0 && (arraysSoFar.Contains(element.Name) || data.Has(element.Name, element.Parts.Count)));

    private (Expr First, Expr Last)? FromArray(Mention counter, IEnumerable<Expr> roots) => Elements(roots).FirstOrDefault(element => PositionOf(counter.Name, element) >= 0) is { } array
        ? (new OpenEnd(counter.At) { Array = array, Dimension = PositionOf(counter.Name, array) }, new OpenEnd(counter.At) { Array = array, Dimension = PositionOf(counter.Name, array), IsLast = true })
        : null;

    private (Expr First, Expr Last) RangeOf(Mention counter, Loop loop) =>
        FromArray(counter, Statement.Flatten(loop.Body).OfType<Assignment>().Select(set => set.Value)) is { } own ? earlier[counter.Name] = own
        : earlier.TryGetValue(counter.Name, out (Expr, Expr) same) ? same
        : earlier[counter.Name] = Written(counter)
            ?? FromArray(counter, model.Activities.All.SelectMany(activity => activity.Expressions))
            ?? throw counter.At.Error($"Nothing tells which values '{counter.Name}' has. Write its range, as in 'for {counter.Name} = 1~3'.", Rules.UnknownRange);

    // Two ranges under one name would make it a guess.
    private (Expr First, Expr Last)? Written(Mention counter) => Statement.Flatten(model.Start.Body).OfType<Loop>()
        .Where(loop => loop.First is not OpenEnd && ((Mention)loop.Counter).Name == counter.Name).Select(loop => (loop.First, loop.Last))
        .Concat(model.Activities.All.SelectMany(activity => activity.Ranges.Where((_, i) => ((Mention)activity.Parameters[i]).Name == counter.Name)).OfType<(Expr First, Expr Last)>())
        .GroupBy(range => $"{range.First.At.Text}~{range.Last.At.Text}".Replace(" ", "")).ToList() switch
    {
        [] => null,
        [var only] => only.First(),
        var several => throw counter.At.Error($"'{counter.Name}' has the range {several[0].Key} in one place and {several[1].Key} in another. Write the one that you mean here.", Rules.UnknownRange),
    };
}
