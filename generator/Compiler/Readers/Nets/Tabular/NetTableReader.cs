using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Nets.Tabular;

/// <summary>Reads a net from tables with a row for each transition.</summary>
internal sealed class NetTableReader(TableProblems problems)
{
    private readonly List<NetTransition> transitions = [];
    private readonly Dictionary<string, SourcePlace> rows = [];
    private readonly List<(string Name, Stretch At)> mentions = [];
    private readonly List<Stretch> footers = [];
    private Cell? statistics;
    private bool hasList;

    /// <summary>Whether a lone cell under the table is prose, rather than its footer or a transition that lacks its arcs.</summary>
    public static bool IsNote(Stretch only, string heading) =>
        NetFooter.AfterLabel(only) is null && NetColumns.ColumnOf(heading) is var column && (column == NetColumn.Other || (column == NetColumn.Transition && only.Text.Contains(" ")));

    public PetriNet? Read(IReadOnlyList<Table> tables)
    {
        Table[] nets = [.. tables.Where(table => table.Kind == TableKind.Net)];
        Array.ForEach(nets, table => problems.Try(() => ReadTable(table)));
        if (problems.HasErrors || nets is not [{ Header: [var corner, ..] }, ..])
        {
            return null;
        }

        _ = transitions.Count > 0 ? 0 : throw Stretch.Of(corner).Error("The net has no transition.", Rules.InvalidNet);
        _ = footers.Count > 0 || transitions.Exists(transition => transition.Inputs.Count == 0) ? 0
            : throw Stretch.Of(corner).Error("The net has no Initial Marking row, so nothing could fire. Add one such as 'Initial Marking: p1 = 1; Until = 100'.", Rules.InvalidNet);
        (string Name, Stretch At)[] places = [.. mentions.GroupBy(mention => mention.Name, (_, all) => all.First())];
        WarnOfCase();
        IEnumerable<Cell?> code = transitions.SelectMany(transition => new[] { transition.Time, transition.Weight }).Append(statistics)
            .Concat(tables.Where(table => table.Kind is not (TableKind.Net or TableKind.Data)).SelectMany(table => table.Rows).SelectMany(row => row));
        var footer = new NetFooter([.. places.Select(place => place.Name)], [.. code.SelectMany(cell => NetNames.WordsIn(cell?.Text ?? ""))], problems);
        footer.Read(footers);
        return new PetriNet(
            footers.Count > 0 ? footers[^1].Cell.Place : corner.Place,
            [.. places.Select(place => new NetPlace(place.Name, footer.Marking.TryGetValue(place.Name, out Cell? tokens) ? tokens : new Cell("0", place.At.Place)))],
            transitions,
            footer.Values)
        {
            Enabled = hasList ? footer.Enabled : null,
            Statistics = statistics,
        };
    }

    private static Cell? Filled(Stretch text) => text.IsVoid ? null : text.Cell with { IsMergedCopy = false };

    // Nothing declares a place, so a slip would silently make another.
    private void WarnOfCase()
    {
        foreach (var twins in mentions.GroupBy(mention => mention.Name).GroupBy(same => same.Key, StringComparer.OrdinalIgnoreCase).Where(spellings => spellings.Count() > 1))
        {
            if (twins.LastOrDefault(same => same.Count() == 1)?.First() is ({ } name, var at) && !Bags.IsQuote(at.Text[^1]))
            {
                problems.Add(Rules.WrongCase, at, $"'{name}' is named only here, and is another place than '{twins.First(same => same.Key != name).Key}'. If that is meant, put it in double quotes.");
            }
        }
    }

    private void ReadTable(Table table)
    {
        var columns = new NetColumns(table.Header);
        hasList |= columns.Has(NetColumn.Influenced);
        foreach (IReadOnlyList<Cell> row in table.Rows)
        {
            problems.Try(() => ReadRow(table.Header, columns, row));
        }
    }

    private void ReadRow(IReadOnlyList<Cell> header, NetColumns columns, IReadOnlyList<Cell> row)
    {
        Stretch name = columns.Of(row, NetColumn.Transition);
        Stretch[] filled = [.. row.Where((cell, i) => !cell.IsBlank && !Headings.IsComment(header[i].Text)).Select(Stretch.Of)];
        if (filled.Length == 0 || name.Text is ['/', '/', ..] or ['#', ' ', ..])
        {
            return;
        }

        // A footer's label may stand in the Transition column or in one before it.
        int label = NetFooter.AfterLabel(name) is null ? 0 : Array.FindIndex(filled, cell => ReferenceEquals(cell.Cell, name.Cell));
        if (NetFooter.AfterLabel(filled[label]) is { } rest && (ReferenceEquals(filled[label].Cell, name.Cell) || ReferenceEquals(filled[label].Cell, row[0])))
        {
            footers.AddRange([rest, .. filled.Where((cell, i) => i > label || (i < label && !cell.Text.All(char.IsDigit)))]);
        }
        else if (name.Word == "statistics")
        {
            statistics = filled is [_, var body] && statistics is null ? body.Cell : throw name.Error("A net has one Statistics row, with its statements in one cell.", Rules.InvalidNet);
        }
        else
        {
            RefuseSpill(header, row);
            ReadTransition(name.IsVoid ? throw filled[0].Error("This row has no transition. Each has one row, with all its places.", Rules.InvalidNet) : name, columns, row);
        }
    }

    // Without quotes, the commas of a bag push the rest of the row to the right.
    private static void RefuseSpill(IReadOnlyList<Cell> header, IReadOnlyList<Cell> row)
    {
        if (row.Where((cell, i) => i > 0 && header[i].IsBlank && !cell.IsBlank && cell.Map is not null && !Headings.IsComment(header[i - 1].Text)).FirstOrDefault() is { } stray)
        {
            throw Stretch.Of(stray).Error($"{Stretch.Of(stray).Quoted} has no heading. In a CSV file, a cell with a comma needs quotes around it.", Rules.InvalidNet);
        }
    }

    private void ReadTransition(Stretch name, NetColumns columns, IReadOnlyList<Cell> row)
    {
        rows[Bags.Tidy(name)] = !rows.TryGetValue(Bags.Tidy(name), out SourcePlace? earlier) ? name.Place
            : throw name.Error($"{name.Quoted} already has a row, in cell {earlier.Cell}.", Rules.InvalidNet);
        NetArc[] Bag(NetColumn column)
        {
            List<(NetArc Arc, Stretch At)> bag = Bags.Read(columns.Of(row, column));
            mentions.AddRange(bag.Select(item => (item.Arc.Place, item.At)));
            return NetArc.Sum(bag.Select(item => item.Arc));
        }

        transitions.Add(new NetTransition(Bags.Tidy(name), name.Place)
        {
            Inputs = Bag(NetColumn.Inputs),
            Outputs = Bag(NetColumn.Outputs),
            Inhibitors = Bag(NetColumn.Inhibitors),
            Tests = Bag(NetColumn.Tests),
            Time = columns.Of(row, NetColumn.Time) is { Word: not "immediate" } time ? Filled(time) : null,
            Priority = Filled(columns.Of(row, NetColumn.Priority)),
            Weight = columns.Of(row, NetColumn.Weight) is var weight && weight.Text is [.., '%'] ? new Cell($"{weight.Text[..^1]} / 100", weight.Place) : Filled(weight),
            Influenced = Filled(columns.Of(row, NetColumn.Influenced)),
        });
        _ = transitions[^1].Arcs.Any() ? 0 : throw name.Error($"{name.Quoted} has no place, so it is no part of the net.", Rules.InvalidNet);
    }
}
