using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Parses the cells of one activity.</summary>
internal sealed class ActivityParser(ParseContext context, Destinations destinations, List<(Token Name, Expr Delay)> namedDelays, TableProblems problems)
{
    /// <summary>Its names and parameters, which the arcs of the others need.</summary>
    public TableActivity ParseHead(ActivityCells cells)
    {
        var head = new TableActivity(cells.Name, [], null, [], null, null, [], cells);
        problems.Try(() =>
        {
            List<RangeItem> parameters = NamesIn(cells.Name.List);
            EventName? end = cells.EndName.IsVoid ? null : EventName.Of(cells.EndName).Checked();
            List<RangeItem> carried = end is null ? [] : NamesIn(end.List);
            head = head with
            {
                Parameters = [.. parameters.Select(item => item.Name!)],
                EndName = end,
                Ranges = RangesOf(parameters, cells.Over),
                Carried = [.. carried.Select(item => item.Range is null ? item.Name! : throw item.At.Error("The brackets after a BTO Name hold only the names of the variables that it carries."))
                    .Where(name => !parameters.Exists(own => own.Name!.Name == name.Name))],
            };
        });
        problems.Try(() => destinations.AddActivity(head.Name, head.Parameters, head.EndName));
        return head;
    }

    public TableActivity ParseRest(TableActivity activity, bool withArcs)
    {
        ActivityCells cells = activity.Cells;
        (List<Statement> action, List<TableArc> arcs) = ([], []);
        problems.Try(() => activity = activity with { Condition = CellParser.Of(cells.Condition, context)?.Condition() });
        cells.Actions.ForEach(cell => problems.Try(() => action.AddRange(ArcParser.WithoutCancel(new CellParser(cell, context).Statements()))));
        problems.Try(() =>
        {
            (Token? name, Expr? time) = CellParser.Of(cells.Time, context)?.Delay() ?? (null, null!);
            namedDelays.AddRange(name is null ? [] : [(name, time)]);
            activity = activity with { Time = time is { Constant: 0 } ? null : time };
        });
        problems.Try(() => activity = activity with { Priority = CellParser.Of(cells.Priority, context)?.Priority() ?? 0 });
        problems.Try(() => activity = activity with { Weight = CellParser.Of(cells.Weight, context)?.Value() });
        var parser = new ArcParser(context, destinations);
        foreach (ArcCells arc in withArcs ? cells.Arcs : [])
        {
            problems.Try(() => arcs.Add(parser.Parse(arc, activity)));
        }

        return activity with { Action = action, Arcs = arcs };
    }

    private List<RangeItem> NamesIn(Stretch list)
    {
        List<RangeItem> items = list.Length == 0 ? [] : new CellParser(list.Slice(1, list.Length - 2), context).Ranges();
        HashSet<string> seen = [];
        return items.ConvertAll(item => item.Name is not { } name ? throw item.At.Error("These brackets hold names, as in 'Serve(k)' or 'Serve(k = 1~n)'.")
            : seen.Add(name.Name) ? item
            : throw name.At.Error($"'{name.Name}' is a parameter twice."));
    }

    private (Expr First, Expr Last)?[] RangesOf(List<RangeItem> parameters, Stretch over)
    {
        (Expr First, Expr Last)?[] ranges = [.. parameters.Select(parameter => parameter.Range)];
        List<RangeItem> items = CellParser.Of(over, context)?.Ranges() ?? [];
        for (int i = 0; i < items.Count; i++)
        {
            RangeItem item = items[i];
            int position = item.Name is { } name ? parameters.FindIndex(parameter => parameter.Name!.Name == name.Name) : items.Count == parameters.Count ? i : -1;
            ranges[position >= 0 ? position : throw item.At.Error("This is the range of no parameter. Write one for each in order, or name them, as in 'k = 1~n' for 'Serve(k)'.", Rules.UnknownRange)] =
                item.Range is null ? throw item.At.Error("Write a range as 1~n or 1 to n. It includes both ends.")
                : ranges[position] is null ? item.Range
                : throw item.At.Error($"'{parameters[position].Name!.Name}' already has a range.", Rules.UnknownRange);
        }

        return ranges;
    }
}
