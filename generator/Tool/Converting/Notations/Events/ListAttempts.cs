using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>A candidate list as events. Those of one priority run in the order of their scheduling, so the event list is the candidate list.</summary>
internal sealed class ListAttempts : Attempts
{
    private readonly SourceModel model;
    private readonly EventGrid grid;
    private readonly Dictionary<string, string> tries;
    private readonly List<Action> loopRows = [];
    private int deepest;

    public ListAttempts(SourceModel model, EventGrid grid)
        : base(model)
    {
        (this.model, this.grid) = (model, grid);
        tries = model.Activities.ToDictionary(activity => activity.Row.Name.Name, activity => grid.NewEvent("Try " + activity.Row.Name.Name));
    }

    public override EdgeRow List(Influence influence, CellText text, string arguments) =>
        influence.Loops.Count == 0 ? new EdgeRow(tries[influence.Name], arguments, Ahead) : ListEach(influence, text);

    public override void WriteRows()
    {
        loopRows.ForEach(write => write());
        foreach (BoundActivity activity in model.Activities)
        {
            string[] names = NamesOf(activity);
            string[] isMember = [.. RangesOf(activity).Zip(names, (range, name) => $"{name} >= {range.First} & {name} <= {range.Last}")];
            grid.Add(tries[activity.Row.Name.Name], names, [], [new EdgeRow(model.BeginEvent(activity), string.Join(", ", names), Ahead - deepest - 1).When([.. isMember, ConditionOf(activity)])]);
        }
    }

    // An edge cannot loop, so each loop becomes an event that counts. It keeps its place in the list by going ahead of the rest.
    private EdgeRow ListEach(Influence influence, CellText outside)
    {
        if (influence.Expressions.FirstOrDefault(value => !SourceModel.IsSteady(value)) is { } varying)
        {
            throw SourceModel.Refusal(varying.At, "An event table can list a range of activities only by values that no activity changes.");
        }

        TableVariable[] counters = [.. SourceModel.VariablesOf(influence.Loops.Select(loop => loop.Counter))];
        Reference[] carried = [.. influence.Expressions.SelectMany(value => value.SelfAndDescendants()).OfType<Reference>()
            .Where(use => use.Variable.Lifetime != Lifetime.State && !counters.Contains(use.Variable)).DistinctBy(use => use.Variable)];
        Dictionary<TableVariable, string> names = carried.Select(use => use.Variable).Concat(counters).ToDictionary(variable => variable, variable => grid.NewVariable(variable.Name));
        var inside = new CellText(model.Extents, use => names.GetValueOrDefault(use.Variable));
        string[] events = [.. counters.Select(_ => grid.NewEvent("List " + influence.Name))];
        deepest = Math.Max(deepest, events.Length);
        loopRows.AddRange(influence.Loops.Select((loop, level) => (Action)(() =>
        {
            string[] own = [.. carried.Select(inside.Value), .. counters[..(level + 1)].Select(counter => names[counter])];
            EdgeRow inner = level + 1 < events.Length
                ? new(events[level + 1], string.Join(", ", own.Append(inside.Value(influence.Loops[level + 1].First))), Ahead - level - 1)
                : new(tries[influence.Name], string.Join(", ", influence.Arguments.Select(inside.Value)), Ahead - level - 1);
            var next = new EdgeRow(events[level], string.Join(", ", own) + " + 1", Ahead - level - 1);
            grid.Add(events[level], own, [], [inner.When($"{own[^1]} <= {inside.Operand(loop.Last)}"), next.When($"{own[^1]} < {inside.Operand(loop.Last)}")]);
        })));
        return new EdgeRow(events[0], string.Join(", ", carried.Append(influence.Loops[0].First).Select(outside.Value)), Ahead);
    }
}
