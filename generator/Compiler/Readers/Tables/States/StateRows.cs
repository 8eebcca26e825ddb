using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

internal sealed record BranchCells(Stretch Condition, Stretch Action, Stretch Next);

/// <param name="Input">Void for a timeout that is not spelt out.</param>
internal sealed record TriggerCells(Stretch Input, bool IsTimeout, Stretch Action, List<BranchCells> Branches);

/// <summary>The cells of one state, from all its rows.</summary>
internal sealed record StateCells(string Name, Stretch At, Stretch Entry, Stretch Exit, Stretch Timer, List<TriggerCells> Triggers);

/// <summary>Groups the rows of a state table by state and by input. What is merged or filled down says nothing new.</summary>
internal sealed class StateRows(StateGrid grid, TableProblems problems)
{
    private readonly List<StateCells> states = [];
    private readonly Dictionary<string, int> positions = [];
    private int current = -1;
    private TriggerCells? trigger;

    public List<StateCells> Read()
    {
        grid.Rows.ForEach(row => problems.Try(() => ReadRow(row)));
        return states;
    }

    private static string KeyOf(Stretch input) => Message.NameOf(input).Trim('?');

    private static Stretch Once(Stretch earlier, Stretch here, string what) => earlier.IsVoid ? here
        : here.IsVoid || Message.NameOf(here) == Message.NameOf(earlier) ? earlier
        : throw here.Error($"{what}, which is in cell {earlier.Place.Cell}.", Rules.InvalidStateTable);

    private void ReadRow(IReadOnlyList<Cell> row)
    {
        Stretch Text(string column) => grid.Of(row, column);
        Stretch named = Text(StateColumn.State);
        if (!named.IsVoid)
        {
            Begin(named);
        }

        grid.Check(row);
        if (current < 0)
        {
            _ = StateHeadings.ColumnsOf(TableKind.States).Select(Text).Where(text => !text.IsVoid).ToList() is [var orphan, ..] ? throw orphan.Error("There is no state above this row.", Rules.InvalidStateTable) : 0;
            return;
        }

        StateCells state = states[current];
        states[current] = state with
        {
            Entry = Once(state.Entry, Text(StateColumn.Entry), $"'{state.Name}' has one entry action"),
            Exit = Once(state.Exit, Text(StateColumn.Exit), $"'{state.Name}' has one exit action"),
            Timer = Once(state.Timer, Text(StateColumn.Timer), $"'{state.Name}' has one timer"),
        };

        // Branches that are stacked in one row may share an input, which then stands there once.
        int count = Stacks.HeightOf(Text(StateColumn.Next).Cell);
        bool sharesInput = Stacks.HeightOf(Text(StateColumn.Input).Cell) == 1;
        Stretch[] Lines(string column, bool isShared = false) => isShared ? [.. Enumerable.Repeat(Text(column), count)] : Stacks.Unstack(Text(column).Cell, count, "next states");
        Stretch[][] stacks = [Lines(StateColumn.Input, sharesInput), Lines(StateColumn.InputAction, sharesInput), Lines(StateColumn.Condition), Lines(StateColumn.Action), Lines(StateColumn.Next)];
        foreach (int i in Enumerable.Range(0, count).Where(i => !stacks.All(stack => stack[i].IsVoid)))
        {
            Stretch first = stacks.Select(stack => stack[i]).First(text => !text.IsVoid);
            Add(stacks[0][i], stacks[1][i], new BranchCells(stacks[2][i], stacks[3][i], !stacks[4][i].IsVoid ? stacks[4][i]
                : throw first.Error($"This row has {first.Quoted} but no next state. To stay, name '{state.Name}' itself, which enters it again.", Rules.InvalidStateTable)));
        }
    }

    private void Begin(Stretch named)
    {
        string name = Message.NameOf(named);
        if (!positions.TryGetValue(name, out int position))
        {
            Stretch none = named with { Length = 0 };
            positions[name] = position = states.Count;
            states.Add(new StateCells(name, named, none, none, none, []));
        }

        (current, trigger) = (position, position == current ? trigger : null);
        StateNames.Checked(named, "state");
    }

    private void Add(Stretch input, Stretch action, BranchCells branch)
    {
        List<TriggerCells> triggers = states[current].Triggers;
        bool isTimeout = input.IsVoid ? trigger?.IsTimeout != false : input.Word == "timeout";
        int position = input.IsVoid && trigger is not null ? triggers.IndexOf(trigger) : triggers.FindIndex(other => isTimeout ? other.IsTimeout : KeyOf(other.Input) == KeyOf(input));
        if (position < 0)
        {
            triggers.Add(trigger = new TriggerCells(input, isTimeout, action, [branch]));
            return;
        }

        trigger = triggers[position];
        trigger.Branches.Add(branch);
        if (!action.IsVoid && Message.NameOf(action) != Message.NameOf(trigger.Action))
        {
            throw action.Error(
                $"The branches of an input share the input action of its first row. Put what only this branch does under Transition Action, or name another input.", Rules.InvalidStateTable);
        }
    }
}
