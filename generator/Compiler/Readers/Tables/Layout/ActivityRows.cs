using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Groups the rows of activity tables by activity, unstacks their arcs, and sets the footers aside.</summary>
internal sealed class ActivityRows(TableProblems problems)
{
    private static readonly ActivityColumn[] ArcColumns = [ActivityColumn.EndCondition, ActivityColumn.Arguments, ActivityColumn.EndAction, ActivityColumn.Influenced];
    private static readonly Regex Cancel = new(@"\bcancel\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly Dictionary<string, ActivityCells> byName = [];
    private readonly List<Stretch> beyondHeader = [];
    private ActivityCells? current;
    private FooterKind footer;

    public List<ActivityCells> Activities { get; } = [];

    /// <summary>The cells of the footer rows, each with the kind of its row.</summary>
    public List<(FooterKind Kind, Stretch Text)> Footers { get; } = [];

    public EventName? StartName { get; private set; }

    public EventName? FinishName { get; private set; }

    /// <summary>Whether a table has an Influenced Activity column.</summary>
    public bool ListsCandidates { get; private set; }

    public void Read(IEnumerable<Table> tables)
    {
        foreach (Table table in tables)
        {
            problems.Try(() =>
            {
                ActivityColumns columns = new ActivityColumns(table.Header, table.Rows).Checked();
                ListsCandidates |= columns.Has(ActivityColumn.Influenced);
                footer = FooterKind.None;
                foreach (IReadOnlyList<Cell> row in table.Rows.Skip(columns.HeaderRows - 1).Where(row => !Columns.IsComment(row, columns.Of(row, ActivityColumn.Activity))))
                {
                    problems.Try(() => ReadRow(columns, row));
                }
            });
        }

        foreach (Stretch stray in beyondHeader.Where(text => byName.ContainsKey(EventName.Of(text).Name) || Cancel.IsMatch(text.Text) || StrayCells.Shows(text, Column.Change) == true))
        {
            problems.Add(StrayCells.Spill(stray).Problem);
        }
    }

    private void ReadRow(ActivityColumns columns, IReadOnlyList<Cell> row)
    {
        Stretch Text(ActivityColumn column) => Stretch.Of(columns.Of(row, column)).Sound();
        if (ReadFooter(columns, row))
        {
            return;
        }

        beyondHeader.AddRange(row.Where((cell, i) => i > 0 && !cell.IsBlank && columns.IsUnheaded(i) && columns[i - 1] != ActivityColumn.Other).Select(Stretch.Of));
        bool isNamed = !Text(ActivityColumn.Activity).IsVoid;
        var written = new ActivityCells(
            EventName.Of(Text(ActivityColumn.Activity)), Text(ActivityColumn.BeginCondition), Text(ActivityColumn.BeginAction) is { IsVoid: false } action ? [action] : [],
            Text(ActivityColumn.Time), Text(ActivityColumn.EndName), Text(ActivityColumn.Priority), Text(ActivityColumn.Weight), Text(ActivityColumn.Over), []);
        if (isNamed && !byName.TryGetValue(written.Name.Name, out current))
        {
            Activities.Add(current = byName[written.Name.Name] = written);
            written.Name.Checked();
        }
        else if (current is not null)
        {
            Continue(current, written, isNamed);
        }
        else if (row.Where((cell, i) => columns[i] > ActivityColumn.Activity && !Stretch.Of(cell).IsVoid).FirstOrDefault() is { } orphan)
        {
            throw Stretch.Of(orphan).Error("There is no activity above this row.", Rules.InvalidTable);
        }

        current?.Arcs.AddRange(ArcsIn(columns.Of(row, ActivityColumn.Arc), Array.ConvertAll(ArcColumns, column => Text(column).Cell)));
    }

    // What is filled down with the activity's name says nothing new.
    private static void Continue(ActivityCells first, ActivityCells row, bool repeatsName)
    {
        (Stretch Earlier, Stretch Here)[] pairs =
        [
            (first.Name.List, row.Name.List), (first.Condition, row.Condition), (first.Time, row.Time), (first.EndName, row.EndName),
            (first.Priority, row.Priority), (first.Weight, row.Weight), (first.Over, row.Over),
            .. row.Actions.Where(_ => repeatsName).Select(action => (first.Actions.FirstOrDefault() is { Cell: not null } earlier ? earlier : first.Name.List with { Length = 0 }, action)),
        ];
        foreach ((_, Stretch here) in pairs.Where(pair => !pair.Here.IsVoid && pair.Here.Text.Replace(" ", "") != pair.Earlier.Text.Replace(" ", "")).Take(1))
        {
            throw here.Error($"This differs from the first row of '{first.Name.Name}', which starts in cell {first.Name.At.Place.Cell}. An activity begins in one way: give another one a name of its own.", Rules.InvalidTable);
        }

        first.Actions.AddRange(repeatsName ? [] : row.Actions);
    }

    // Actions and influenced activities may run over several lines of one arc, so the other cells tell how many there are.
    private static IEnumerable<ArcCells> ArcsIn(Cell numbers, Cell[] cells)
    {
        int count = !Stretch.Of(numbers).IsVoid ? Stacks.HeightOf(numbers) : Math.Max(Stacks.HeightOf(cells[0]), Stacks.HeightOf(cells[1]));
        count = count == 1 && numbers.IsBlank && Cancel.IsMatch(cells[2].Text) ? Stacks.HeightOf(cells[3]) : count;
        Stretch[][] stacks = Array.ConvertAll(cells, cell => Stacks.Unstack(cell, count, "arcs"));
        return Enumerable.Range(0, count).Where(i => !stacks.All(stack => stack[i].IsVoid)).Select(i => new ArcCells(stacks[0][i], stacks[1][i], stacks[2][i], stacks[3][i]));
    }

    // A footer's text may be in any cell, since the columns above mean nothing to it.
    private bool ReadFooter(ActivityColumns columns, IReadOnlyList<Cell> row)
    {
        List<Stretch> filled = [.. row.Where((cell, i) => columns[i] != ActivityColumn.Other || columns.IsUnheaded(i) || (i == 0 && FooterLabels.IsFooter(Stretch.Of(cell))))
            .Select(Stretch.Of).Where(text => !text.IsVoid).SkipWhile(text => text.Text.All(c => char.IsDigit(c) || c == '.'))];
        Stretch named = Stretch.Of(columns.Of(row, ActivityColumn.Activity));
        if (filled.Count == 0 || (!named.IsVoid && !FooterLabels.IsFooter(named) && (named == filled[0] || FooterLabels.Of(filled[0]).Kind == FooterKind.None)))
        {
            footer = named.IsVoid ? footer : FooterKind.None;
            return false;
        }

        // Among an activity's arcs, "Parameters = 1" and "Init()" are actions.
        (FooterKind kind, Stretch label) = FooterLabels.Of(filled[0]);
        Stretch rest = filled[0].Slice(label.Length, filled[0].Length - label.Length);
        bool standsLeft = filled[0] == named || ReferenceEquals(filled[0].Cell, row[0]) || ReferenceEquals(filled[0].Cell, columns.Of(row, ActivityColumn.Numbering));
        bool isLabel = kind != FooterKind.None && (rest.Text.Contains("{") || label.Text.Contains(" ") || (standsLeft && !rest.Text.StartsWith("=", StringComparison.Ordinal)));
        if (!isLabel && footer == FooterKind.None)
        {
            return false;
        }

        filled = [.. filled.Where((text, i) => i == 0 || text.Text != filled[i - 1].Text)];
        if (isLabel)
        {
            (footer, current) = (kind, null);
            bool hasInputs = kind == FooterKind.Initialize && rest.Text is ['(', .., ')'];
            StartName ??= kind == FooterKind.Initialize ? EventName.Of(hasInputs ? filled[0] : label) : kind < FooterKind.Statistics ? EventName.Of(label) with { Name = "Initialize" } : null;
            FinishName ??= kind == FooterKind.Statistics ? EventName.Of(label) : null;
            int mark = hasInputs ? rest.Length : rest.Text is [':' or '=' or '：', ..] ? 1 : 0;
            filled[0] = rest.Slice(mark, rest.Length - mark);
        }

        Footers.AddRange(filled.Where(text => text.Length > 0).Select(text => (footer, text)));
        return true;
    }
}
