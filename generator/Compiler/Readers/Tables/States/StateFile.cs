using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>The objects that are alike, and so share a class.</summary>
internal sealed record ObjectKind(IReadOnlyList<TableObject> Objects, ParsedModel Model);

/// <summary>A file of state tables, with its cells parsed and its objects connected.</summary>
internal sealed record StateFile(IReadOnlyList<TableObject> Objects, IReadOnlyList<Interaction> Interactions, IReadOnlyList<ObjectKind> Kinds)
{
    /// <summary>Null if the problems have an error. Each step runs only if the last found none.</summary>
    public static StateFile? Parse(TableFile file, ParseContext context, TableProblems problems)
    {
        IReadOnlyList<Table> found = TableFinder.Find(file);
        foreach (Table other in found.Where(table => table is { IsModel: true, Kind: not TableKind.States }))
        {
            problems.Add(Rules.InvalidStateTable, StartOf(other), "A file of state tables cannot also have events, activities or a net. Move this table to a file of its own.");
        }

        List<StateGrid> GridsOf(TableKind kind, params string[] required)
        {
            var grids = new List<StateGrid>();
            found.Where(table => table.Kind == kind).ToList().ForEach(table => problems.Try(() => grids.Add(new StateGrid(table, required))));
            return grids;
        }

        (List<StateGrid> listed, List<StateGrid> wiring) = (GridsOf(TableKind.Objects, StateColumn.Object, StateColumn.Table), GridsOf(TableKind.Interactions, StateColumn.From, StateColumn.To));
        HashSet<string> wanted = [.. listed.Concat(wiring).SelectMany(grid => grid.Rows).SelectMany(row => row).Select(Stretch.Of).SelectMany(ObjectRows.ItemsOf).Select(Message.NameOf)];
        List<StateTable> tables = ParseTables(found, wanted, TableNames.ClassOf(file.Path), context, problems);
        List<Statement> run = RunIn(listed.Concat(wiring), context, problems);
        List<TableObject> objects = problems.HasErrors ? [] : new ObjectRows(tables, context, problems).Read(listed);
        List<Interaction> interactions = problems.HasErrors ? [] : new InteractionRows(objects, problems).Read(wiring);
        List<ObjectKind> kinds = [.. objects.Where(_ => !problems.HasErrors)
            .GroupBy(each => (each.Table.Name, each.FirstState, each.Settings is [var first, ..] ? first.At.Cell.Text : ""))
            .Select((alike, i) => new ObjectKind([.. alike], new Shorthand(alike.First(), problems).Restate(i == 0 ? run : [], context)))];
        return problems.HasErrors ? null : new StateFile(objects, interactions, kinds);
    }

    private static Stretch StartOf(Table table) => Stretch.Of(table.Header.First(cell => !cell.IsBlank));

    // A table of variables belongs to the state table before it.
    private static List<StateTable> ParseTables(IReadOnlyList<Table> found, HashSet<string> wanted, string fileName, ParseContext context, TableProblems problems)
    {
        var tables = new List<StateTable>();
        int[] positions = [.. Enumerable.Range(0, found.Count).Where(i => found[i].Kind == TableKind.States)];
        foreach (int position in positions)
        {
            problems.Try(() =>
            {
                Stretch at = StartOf(found[position]);
                string name = StateNames.Of(found[position], wanted) ?? (positions.Length == 1 ? fileName
                    : throw at.Error("This table has no name. Put one before 'State' in its first heading, as in 'Buffer State'.", Rules.InvalidStateTable));
                IEnumerable<Table> own = found.Where((_, i) => Math.Max(positions[0], positions.LastOrDefault(before => before <= i)) == position);
                tables.Add(tables.Find(other => other.Name == name) is { } twin
                    ? throw at.Error($"'{name}' is also the name of the table in cell {twin.At.Place.Cell}. Put a name before 'State' in each first heading, as in 'Buffer State'.", Rules.InvalidStateTable)
                    : new StateParser(found[position], context, problems).Parse(name, at, VariableRows.Read(own.Where(table => table.Kind == TableKind.Variables), context, problems)));
            });
        }

        return tables;
    }

    private static List<Statement> RunIn(IEnumerable<StateGrid> grids, ParseContext context, TableProblems problems)
    {
        var footer = new StateFooter(context, problems);
        grids.SelectMany(grid => grid.Footer).ToList().ForEach(footer.Read);
        List<Statement> items = [.. footer.Variables, .. footer.Parameters, .. footer.Statistics];
        foreach (Statement item in items.Where(item => item is not Assignment { Targets: [Mention name] } || Scope.RunSettingLike(name.Name) is null))
        {
            problems.Add(Rules.InvalidStateTable, item.At, "Only Until and Warmup can be set here. Objects share nothing, so set this in the footer of a state table.");
        }

        return items;
    }
}
