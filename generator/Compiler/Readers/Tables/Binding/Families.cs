using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Finds the members of an activity whose parameters have no range: those for which the elements in its condition exist.</summary>
internal sealed class Families(ActivityPart activities, ArrayExtents extents)
{
    public static bool NeedsRanges(TableActivity activity, ActivityPart activities) => HasOver(activity, activities) || activities.EnablesAll;

    public BoundActivity Complete(BoundActivity activity)
    {
        TableActivity row = activity.Row;
        if (!NeedsRanges(row, activities))
        {
            return activity;
        }

        TableVariable[] parameters = [.. activity.Begin.Parameters.Select(parameter => ((Reference)parameter).Variable)];
        HashSet<TableVariable> open = [.. parameters.Where((_, i) => row.Ranges[i] is null)];
        var uses = new List<(Reference Element, bool IsRequired)>();
        Expr? condition = row.Condition is null || open.Count == 0 ? row.Condition : Guard(row.Condition, isRequired: true, open, uses);
        return activity with
        {
            Row = row with { Condition = condition, Ranges = [.. parameters.Select((parameter, i) => row.Ranges[i] ?? RangeOf(parameter, uses, row))] },
            HasOver = HasOver(row, activities) && parameters.Length > 0,
        };
    }

    /// <summary>Lists each member once, for a footer that names no enabled activities.</summary>
    public static Statement ListAll(BoundActivity activity)
    {
        (TableActivity row, Stretch at) = (activity.Row, activity.Row.Name.At);
        if (row.Condition is null)
        {
            throw at.Error($"'{row.Name.Name}' has no At-begin Condition to tell whether it begins at the start. Add 'Enabled Activities = {{...}}' to the footer.", Rules.InvalidTable);
        }

        TableVariable[] parameters = [.. activity.Begin.Parameters.Select(parameter => ((Reference)parameter).Variable)];
        Reference[] counters = Array.ConvertAll(parameters, parameter => new Reference(at, new TableVariable(parameter.Name, at, Lifetime.LoopCounter, 0) { IsIndex = true }, []));
        return Enumerable.Range(0, counters.Length).Reverse().Aggregate(
            (Statement)new ArcSignal(at, SignalKind.List, row.Name.Name, counters) { Parameters = parameters },
            (body, i) => new Loop(at, counters[i], row.Ranges[i]!.Value.First, row.Ranges[i]!.Value.Last, [body]));
    }

    private static bool HasOver(TableActivity activity, ActivityPart activities) => activities.Scan != TableScan.CandidateList || activity.Ranges.Any(range => range is not null);

    // An index such as k or k + 1.
    private static (TableVariable Parameter, double Shift)? Shifted(Expr index) => index switch
    {
        Reference { Parts.Count: 0 } parameter => (parameter.Variable, 0),
        Operation { Symbol: "+" or "-", Parts: [Reference { Parts.Count: 0 } parameter, { Constant: { } shift }] } sum => (parameter.Variable, sum.Symbol == "+" ? shift : -shift),
        Operation { Symbol: "+", Parts: [{ Constant: { } shift }, Reference { Parts.Count: 0 } parameter] } => (parameter.Variable, shift),
        _ => null,
    };

    private static bool Uses(Expr value, HashSet<TableVariable> parameters) => value.SelfAndDescendants().Any(part => part is Reference reference && parameters.Contains(reference.Variable));

    // Inner ones first, and not those that a choice may pass over.
    private static IEnumerable<Reference> AlwaysRead(Expr value) =>
        (value is Operation { Symbol: "?" or "&&" or "||" } ? value.Parts.Take(1) : value.Parts).SelectMany(AlwaysRead).ToList()
        .Concat(value is Reference { Parts.Count: > 0, Variable.Lifetime: Lifetime.State } element ? [element] : []);

    private static Expr Less(Expr bound, double shift) => shift == 0 ? bound
        : bound.Constant is { } number ? new Number(bound.At, number - shift)
        : new Operation(bound.At, shift > 0 ? "-" : "+", bound, new Number(bound.At, Math.Abs(shift)));

    private static Expr Extreme(IEnumerable<Expr> bounds, bool greatest)
    {
        List<Expr> all = [.. bounds];
        List<Expr> distinct =
        [
            .. all.Where(bound => bound.Constant is not null).OrderBy(bound => greatest ? -bound.Constant : bound.Constant).Take(1),
            .. all.Where(bound => bound.Constant is null).GroupBy(ArrayExtents.KeyOf).Select(same => same.First()),
        ];
        return distinct is [var only] ? only : new BuiltInCall(all[0].At, Functions.Named(greatest ? "max" : "min")!, distinct);
    }

    // A comparison of an element that does not exist fails. The range alone sees to that where the array is full.
    private Expr Guard(Expr test, bool isRequired, HashSet<TableVariable> open, List<(Reference, bool)> uses)
    {
        if (test is Operation { Symbol: "&&" or "||" } or Operation { Symbol: "!", Parts: [Operation { Symbol: "&&" or "||" }] })
        {
            string symbol = ((Operation)test).Symbol;
            return new Operation(test.At, symbol, [.. test.Parts.Select(part => Guard(part, isRequired && symbol == "&&", open, uses))]);
        }

        List<Reference> elements = [.. AlwaysRead(test).Where(element => Uses(element, open))];
        uses.AddRange(elements.Select(element => (element, isRequired)));
        return Enumerable.Reverse(elements)
            .Where(element => !isRequired || !extents.Of(element.Variable).IsFull || element.Parts.Any(index => Shifted(index) is null && Uses(index, open)))
            .Aggregate(test, (rest, element) => new Operation(test.At, "&&", new ElementTest(element), rest));
    }

    // A member needs all the elements that the condition requires. If it requires none, any one will do.
    private (Expr First, Expr Last) RangeOf(TableVariable parameter, List<(Reference Element, bool IsRequired)> uses, TableActivity row)
    {
        var bounds = uses.SelectMany(use => use.Element.Parts.Select((index, i) => (use.IsRequired, Index: Shifted(index), Range: extents.Of(use.Element.Variable).Ranges[i])))
            .Where(bound => bound.Index?.Parameter == parameter)
            .Select(bound => (bound.IsRequired, First: Less(bound.Range.First, bound.Index!.Value.Shift), Last: Less(bound.Range.Last, bound.Index.Value.Shift), bound.Index.Value.Shift)).ToList();
        if (bounds.Count == 0)
        {
            throw parameter.At.Error(
                $"The values of '{parameter.Name}' are not known, since the At-begin Condition has no element such as Q({parameter.Name}). "
                + $"Write '{parameter.Name} = 1~n' here{(HasOver(row, activities) ? "" : ", or add 'Enabled Activities = {...}' to the footer")}.",
                Rules.UnknownRange);
        }

        bool needsAll = bounds.Exists(bound => bound.IsRequired);
        bounds.RemoveAll(bound => bound.IsRequired != needsAll);
        Expr first = Extreme(bounds.Select(bound => bound.First), greatest: needsAll);
        bool mayBeNegative = first.Constant is { } least ? least < 0 : bounds.Exists(bound => bound.Shift > 0) && !(needsAll && bounds.Exists(bound => bound.Shift <= 0));
        return (mayBeNegative ? Extreme([first, new Number(first.At, 0)], greatest: true) : first, Extreme(bounds.Select(bound => bound.Last), greatest: !needsAll));
    }
}
