using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>A scan as a chain of events, one for each activity, family or random choice. Each begins something or hands on to the next.</summary>
internal sealed class ScanAttempts : Attempts
{
    private readonly SourceModel model;
    private readonly EventGrid grid;
    private readonly string scan;
    private readonly string? again;
    private readonly (string Event, BoundActivity[] Activities)[] stops;
    private readonly Dictionary<string, string> stopOf;

    public ScanAttempts(SourceModel model, EventGrid grid)
        : base(model)
    {
        (this.model, this.grid) = (model, grid);
        scan = grid.NewEvent("Scan");

        // With several priorities each beginning sends the scan back to the top, so no pass needs repeating.
        again = model.Activities.DistinctBy(activity => activity.Row.Priority).Count() > 1 ? null : grid.NewVariable("again");
        Dictionary<string, BoundActivity> rows = model.Activities.ToDictionary(activity => model.Compiled(activity).Name);
        stops = [.. Choices.Group(model.Graph.Activities).Select(group => group.Select(activity => rows[activity.Name]).ToArray())
            .Select(group => (grid.NewEvent((group.Length > 1 ? "Choose " : "Try ") + group[0].Row.Name.Name), group))];
        stopOf = stops.SelectMany(stop => stop.Activities, (stop, activity) => (activity.Row.Name.Name, stop.Event)).ToDictionary();
    }

    public override IEnumerable<EdgeRow> AfterEvent => [new(scan, "", model.Bound.Scan == TableScan.ThreePhase ? Behind : Ahead)];

    public override (string Statement, EdgeRow? Edge) AfterBeginning(BoundActivity activity) =>
        again is null ? ("", new EdgeRow(scan, "", Ahead)) : ($"{again} = 1", new EdgeRow(stopOf[activity.Row.Name.Name], string.Join(", ", NamesOf(activity)), Ahead));

    public override void WriteRows()
    {
        grid.Add(scan, [], again is null ? [] : [$"{again} = 0"], To(0));
        for (int i = 0; i < stops.Length; i++)
        {
            if (stops[i].Activities[0].Row.Weight is null)
            {
                WriteTry(i);
            }
            else
            {
                WriteChoice(i);
            }
        }
    }

    private EdgeRow[] To(int stop) => stop < stops.Length ? [new(stops[stop].Event, string.Join(", ", RangesOf(stops[stop].Activities[0]).Select(range => range.First)), Ahead)]
        : again is null ? []
        : [new EdgeRow(scan, "", Ahead).When(again)];

    // The members of a family are counted through like the digits of a number.
    private void WriteTry(int stop)
    {
        (string name, BoundActivity activity) = (stops[stop].Event, stops[stop].Activities[0]);
        (string[] indices, (string First, string Last)[] ranges) = (NamesOf(activity), RangesOf(activity));
        string[] within = [.. indices.Zip(ranges, (index, range) => $"{index} <= {range.Last}")];
        IEnumerable<EdgeRow> Advance(int axis, string[] conditions) => (axis < 0 ? To(stop + 1)
            : [new EdgeRow(name, string.Join(", ", [.. indices[..axis], indices[axis] + " + 1", .. ranges[(axis + 1)..].Select(range => range.First)]), Ahead)]).Select(edge => edge.When(conditions));
        grid.Add(name, indices, [], [
            new EdgeRow(model.BeginEvent(activity), string.Join(", ", indices), Ahead).When([.. within, ConditionOf(activity)]),
            .. activity.Row.Condition is null ? [] : Advance(indices.Length - 1, [.. within, "!" + Text.Operand(activity.Row.Condition)]),
            .. indices.SelectMany((index, axis) => Advance(axis - 1, [.. within[..axis], $"{index} > {ranges[axis].Last}"]))]);
    }

    private void WriteChoice(int stop)
    {
        BoundActivity[] rivals = stops[stop].Activities;
        string chosen = grid.NewVariable("chosen");
        string[] shares = [.. rivals.Select(rival => grid.NewVariable(rival.Row.Name.Name + "_share"))];
        string stream = model.Graph.Draws.First(draw => draw.Field == model.Compiled(rivals[0]).ChoiceStream).Key;
        grid.Add(
            stops[stop].Event,
            [],
            [
                .. rivals.Zip(shares, (rival, share) => $"{share} = " + (rival.Row.Condition is null ? Text.Value(rival.Row.Weight!) : $"{ConditionOf(rival)} ? {Text.Operand(rival.Row.Weight!)} : 0")),
                $"{chosen} = {string.Join(" || ", shares.Select(share => share + " != 0"))} ? 1 + Discrete([{string.Join(", ", shares)}], stream: \"{stream}\") : 0",
            ],
            [.. rivals.Select((rival, i) => new EdgeRow(model.BeginEvent(rival), "", Ahead).When($"{chosen} == {Literals.Of(i + 1)}")), .. To(stop + 1).Select(edge => edge.When($"{chosen} == 0"))]);
    }
}
