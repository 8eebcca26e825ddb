using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Finds a model's objects: those that a table of objects lists, then one for each state table that it does not use.</summary>
internal sealed class ObjectRows(IReadOnlyList<StateTable> tables, ParseContext context, TableProblems problems)
{
    private readonly List<TableObject> objects = [];

    public List<TableObject> Read(IEnumerable<StateGrid> grids)
    {
        foreach (StateGrid grid in grids)
        {
            StateTable? above = null;
            grid.Rows.ForEach(row => problems.Try(() => ReadRow(grid, row, ref above)));
        }

        foreach (StateTable unused in tables.Where(table => !problems.HasErrors && !objects.Exists(listed => listed.Table.Name == table.Name)).ToList())
        {
            problems.Try(() => Add(new TableObject(unused.Name, unused.At, unused, [], unused.States[0].Name)));
        }

        return objects;
    }

    /// <summary>The items of a cell that lists names.</summary>
    public static List<Stretch> ItemsOf(Stretch cell)
    {
        var items = new List<Stretch>();
        for (int i = 0, start = 0, depth = 0; i <= cell.Length; i++)
        {
            char c = i < cell.Length ? cell.Cell.Text[cell.Start + i] : '\0';
            depth += c is '(' or '[' ? 1 : c is ')' or ']' ? -1 : 0;
            if (i == cell.Length || (depth == 0 && c is ',' or ';' or '\n' or '，' or '；'))
            {
                items.Add(cell.Slice(start, i - start));
                start = i + 1;
            }
        }

        return items.FindAll(item => !item.IsVoid);
    }

    private void ReadRow(StateGrid grid, IReadOnlyList<Cell> row, ref StateTable? above)
    {
        grid.Check(row);
        (Stretch names, Stretch kind, Stretch first) = (grid.Of(row, StateColumn.Object), grid.Of(row, StateColumn.Table), grid.Of(row, StateColumn.First));
        Stretch given = grid.Of(row, StateColumn.Parameters);
        if (names.IsVoid)
        {
            _ = new[] { kind, given, first }.Where(text => !text.IsVoid).ToList() is [var orphan, ..] ? throw orphan.Error("This row names no object.", Rules.InvalidStateTable) : 0;
            return;
        }

        string? tableName = kind.IsVoid ? null : StateNames.Find(Message.NameOf(kind), kind, [.. tables.Select(known => known.Name)], "There is no state table", Rules.UnknownObject, problems);
        StateTable table = above = tables.FirstOrDefault(known => known.Name == (tableName ?? Message.NameOf(names))) ?? above
            ?? throw names.Error("Name the state table of this object in the Table column.", Rules.UnknownObject);
        List<Statement> settings = CellParser.Of(given, context)?.Marking(_ => false) ?? [];
        CheckSettings(settings, table);
        string state = first.IsVoid ? table.States[0].Name
            : StateNames.Find(Message.NameOf(first), first, [.. table.States.Select(known => known.Name)], $"'{table.Name}' has no state", Rules.UnknownState, problems);
        ItemsOf(names).ForEach(name => Add(new TableObject(StateNames.Checked(name, "object"), name, table, settings, state)));
    }

    // A slip here would otherwise leave the table's own value in force.
    private static void CheckSettings(List<Statement> settings, StateTable table)
    {
        HashSet<string> known = [.. table.Routines.SelectMany(routine => routine.Expressions)
            .Concat(Statement.Flatten([.. table.Footer.Variables, .. table.Footer.Parameters, .. table.Footer.Statistics, .. table.Footer.Procedures.Values.SelectMany(procedure => procedure.Body)])
                .SelectMany(item => item is Announcement bare ? [bare.Name] : item.Expressions))
            .SelectMany(root => root.SelfAndDescendants()).OfType<Mention>().Select(mention => mention.Name)];
        foreach (Statement item in Statement.Flatten(settings).Where(item => item is not Loop))
        {
            Assignment set = item as Assignment ?? throw item.At.Error("This cell gives values to names of the object's table, as in 'ts = 3; J = 1'.");
            if (set.Targets.Cast<Mention>().FirstOrDefault(target => !known.Contains(target.Name)) is { } unknown)
            {
                throw unknown.NameAt.Error($"The table '{table.Name}' does not use '{unknown.Name}'.{Suggestions.For(unknown.Name, known)}", Rules.UnknownName);
            }
        }
    }

    private void Add(TableObject added) => objects.Add(objects.Find(other => other.Name == added.Name) is { } twin
        ? throw added.At.Error($"'{added.Name}' is also the name of the object in cell {twin.At.Place.Cell}.", Rules.InvalidStateTable)
        : added);
}
