using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>The text of one edge, which may be one line of each cell.</summary>
internal sealed record EdgeCells(Stretch Condition, Stretch Action, Stretch Delay, Stretch Arguments, Stretch Priority, Stretch Destination);

/// <summary>The cells of one event, from all its rows.</summary>
internal sealed record EventCells(EventName Name, List<Stretch> Changes, List<EdgeCells> Edges);

/// <summary>Groups the rows of event tables by event, and unstacks their edges.</summary>
internal sealed class EventRows(TableProblems problems)
{
    private static readonly Column[] EdgeColumns = [Column.Condition, Column.Action, Column.Delay, Column.Arguments, Column.Priority, Column.Destination];

    private readonly Dictionary<string, EventCells> byName = [];
    private EventCells? current;
    private bool inInvariants;

    public List<EventCells> Events { get; } = [];

    /// <summary>The conditions of the Invariant rows.</summary>
    public List<Stretch> Invariants { get; } = [];

    public void Read(Table table) => problems.Try(() =>
    {
        var columns = new Columns(table, Column.Event, Column.Destination, Column.Event, Column.Destination);
        foreach (IReadOnlyList<Cell> row in table.Rows.Where(row => !Columns.IsComment(row, columns.Of(row, Column.Event))))
        {
            problems.Try(() => ReadRow(columns, row));
        }
    });

    private void ReadRow(Columns columns, IReadOnlyList<Cell> row)
    {
        Cell named = columns.Of(row, Column.Event);
        Stretch change = Stretch.Of(columns.Of(row, Column.Change));
        Cell[] edge = [.. EdgeColumns.Select(column => columns.Of(row, column))];
        Array.ForEach([named, change.Cell, .. edge], cell => Stretch.Of(cell).Sound());
        inInvariants = Stretch.Of(named).IsVoid ? inInvariants : Stretch.Of(named).Word is "invariant" or "invariants";
        if (inInvariants)
        {
            ReadInvariants(change, edge);
            return;
        }

        bool repeatsName = !Stretch.Of(named).IsVoid && !named.IsMergedCopy && !Begin(EventName.Of(Stretch.Of(named)));
        if (current is null)
        {
            _ = edge.Append(change.Cell).FirstOrDefault(cell => !cell.IsBlank) is { } orphan ? throw Stretch.Of(orphan).Error("There is no event above this row.", Rules.InvalidTable) : 0;
            return;
        }

        // A change that is merged, or filled down with the event's name, happens once.
        if (!change.IsVoid && !(current.Changes.Count > 0 && change.Text == current.Changes[^1].Text && (change.Cell.IsMergedCopy || repeatsName)))
        {
            current.Changes.Add(current.Changes.Count == 0 || !repeatsName ? change
                : throw change.Error($"'{current.Name.Name}' already has another state change above. Leave the Event cell empty to continue it here.", Rules.InvalidTable));
        }

        if (!edge.All(cell => cell.IsBlank || cell.IsMergedCopy) || current.Edges.Count == 0)
        {
            ReadEdges(edge);
        }
    }

    private void ReadInvariants(Stretch change, Cell[] edge)
    {
        Stretch[] conditions = [.. new[] { change, Stretch.Of(edge[0]) }.Where(text => !text.IsVoid && !text.Cell.IsMergedCopy)];
        Invariants.AddRange(edge.Skip(1).Select(Stretch.Of).Where(text => !Stacks.SaysNothing(text)).ToList() is [var stray, ..]
            ? throw stray.Error("An Invariant row has only a condition, in the Condition or the State Change column.", Rules.InvalidTable)
            : conditions);
    }

    // Tells whether the name starts a new event, rather than repeating one.
    private bool Begin(EventName name)
    {
        if (byName.TryGetValue(name.Name, out current))
        {
            return name.List.Length == 0 || name.List.Text.Replace(" ", "") == current.Name.List.Text.Replace(" ", "") ? false
                : throw name.List.Error($"'{name.Name}' has other parameters in cell {current.Name.At.Place.Cell}.", Rules.InvalidTable);
        }

        Events.Add(current = byName[name.Name] = new EventCells(name, [], []));
        return name.Checked() is not null;
    }

    private void ReadEdges(Cell[] cells)
    {
        int count = Stacks.HeightOf(cells[^1]);
        Stretch[][] stacks = [.. cells.Select(cell => Stacks.Unstack(cell, count, "destinations"))];
        for (int i = 0; i < count; i++)
        {
            if (!stacks[^1][i].IsVoid)
            {
                current!.Edges.Add(new EdgeCells(stacks[0][i], stacks[1][i], stacks[2][i], stacks[3][i], stacks[4][i], stacks[5][i]));
            }
            else if (stacks.Select(stack => stack[i]).Where(text => !Stacks.SaysNothing(text)).ToList() is [var stray, ..])
            {
                throw stray.Error($"This edge has {stray.Quoted} but no destination.", Rules.InvalidTable);
            }
        }
    }
}
