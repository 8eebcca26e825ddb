using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;
using Compiled.Simulation.Compiler.Readers.Tables.States;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes a state table as the module class that means the same.</summary>
internal sealed class ModuleWriter
{
    private readonly CodeWriter writer;
    private readonly CellMap map;
    private readonly ClassNames names;
    private readonly MemberWriter members;
    private readonly TableObject subject;
    private readonly BoundModel model;
    private readonly Dictionary<string, TableRoutine> bound;
    private readonly Dictionary<string, string> states;
    private readonly string phase;
    private readonly string field;

    public ModuleWriter(CodeWriter writer, CellMap map, ClassNames names, string type, TableObject subject, BoundModel model)
    {
        (this.writer, this.map, this.names, Type, this.subject, this.model) = (writer, map, names, type, subject, model);
        members = new MemberWriter(writer, map, names, model);
        bound = model.Routines.ToDictionary(routine => routine.Name.Name);
        var ofEnum = Identifiers.OfEnum();
        states = subject.Table.States.ToDictionary(state => state.Name, state => ofEnum.Fresh(state.Name));

        // Variables get the first choice of names. A built-in must know whether its name is taken.
        _ = model.Variables.Select(names.Of).Concat(subject.Table.Inputs.Select(input => Input(input.Name))).Concat(subject.Table.Outputs.Select(output => Output(output.Name)))
            .Concat(Statement.Flatten(model.Routines.SelectMany(routine => routine.Body)).OfType<Loop>().Select(loop => names.Plain(((Reference)loop.Counter).Variable.Name))).ToList();
        (phase, field) = (names.Identifiers.Fresh("Phase"), names.Identifiers.Fresh("state"));
    }

    public string Type { get; }

    public string Input(string message) => names.Identifiers.For("input", message, message);

    public string Output(string message) => names.Output(message);

    public void Write()
    {
        StateTable table = subject.Table;
        writer.Gap();
        members.WriteAttribute("Module", [], table.At);
        using (writer.Block($"public sealed partial class {Type}"))
        {
            WriteStates();
            members.WriteVariables();
            writer.Gap();
            foreach (Message output in table.Outputs)
            {
                map.Mark(writer.Text.Length, output.At);
                writer.Line($"[{names.Api("Output")}] partial void {Output(output.Name)}({ParametersOf(output)});");
            }

            foreach (TableRoutine routine in model.Routines.Where(routine => routine.Role != RoutineRole.Event))
            {
                members.WriteRoutine(routine, names.Of(routine), routine.Role.ToString(), () => { });
            }

            table.States.ToList().ForEach(WriteState);
            table.Inputs.ToList().ForEach(WriteInput);
            writer.Lines(names.Support.Values);
        }
    }

    private TableRoutine Bound(TableRoutine parsed) => bound[parsed.Name.Name];

    private string Value(string state) => $"{phase}.{states[state]}";

    private string ParametersOf(Message message) => string.Join(", ", message.Values.Select((_, i) => "double " + names.MessageValue(i)));

    private void WriteStates()
    {
        using (writer.Block($"enum {phase}"))
        {
            foreach (TableState state in subject.Table.States)
            {
                map.Mark(writer.Text.Length, state.At);
                writer.Line($"{members.Marks(state.Name, states[state.Name], state.Triggers.Count == 0 ? "Final" : null)}{states[state.Name]},");
            }
        }

        writer.Gap();
        map.Mark(writer.Text.Length, subject.Table.At);
        writer.Line($"[{names.Api("State")}, {names.Api("TimeAverage")}] {phase} {field} = {Value(subject.FirstState)};");
    }

    private void WriteState(TableState state)
    {
        foreach ((string attribute, TableRoutine action) in new[] { ("Entry", Bound(state.Entry)), ("Exit", Bound(state.Exit)) }.Where(pair => pair.Item2.Body.Count > 0))
        {
            WriteMethod(names.Identifiers.Fresh(state.Name + attribute), action, () => members.WriteAttribute(attribute, [("", Value(state.Name), action.At)], action.At));
        }

        foreach (TableTrigger timeout in state.Triggers.Where(trigger => trigger.Input is null))
        {
            WriteMethod(names.Identifiers.Fresh(state.Name + "Timeout"), Bound(timeout.Action), () => WriteTransitions(state, timeout));
            WriteBranchActions(state, timeout);
        }
    }

    private void WriteInput(Message input)
    {
        var rows = subject.Table.States.SelectMany(state => state.Triggers.Where(trigger => trigger.Input?.Name == input.Name), (state, trigger) => (State: state, Trigger: trigger)).ToList();
        writer.Gap();
        map.Mark(writer.Text.Length, input.At);
        writer.Line(members.Marks(input.Name, Input(input.Name), "Input").TrimEnd());
        rows.ForEach(row => WriteTransitions(row.State, row.Trigger));
        map.Mark(writer.Text.Length, input.At);
        using (writer.Block($"void {Input(input.Name)}({ParametersOf(input)})"))
        {
            foreach ((TableState state, TableRoutine action) in rows.Select(row => (row.State, Action: Bound(row.Trigger.Action))).Where(row => row.Action.Body.Count > 0))
            {
                if (rows.Count == 1)
                {
                    members.WriteBody(action);
                    continue;
                }

                using (writer.Block($"if ({field} == {Value(state.Name)})"))
                {
                    members.WriteBody(action);
                }
            }
        }

        rows.ForEach(row => WriteBranchActions(row.State, row.Trigger));
    }

    private void WriteTransitions(TableState state, TableTrigger trigger)
    {
        var values = new ExpressionWriter(names);
        foreach ((TableBranch branch, int i) in trigger.Branches.Select((branch, i) => (branch, i)))
        {
            TableRoutine action = Bound(branch.Action);
            TableEdge? test = action.Edges.FirstOrDefault(edge => edge.Condition is not null);
            TableEdge? timer = trigger.Input is null && i == 0 ? Bound(state.Entry).Edges[0] : null;

            // The clock plus (due - clock) may round to something other than due.
            Expr? due = timer?.Delay is Operation { Symbol: "-", Parts: [var time, Clock] } ? time : null;
            (string, string?, Stretch)[] parts =
            [
                ("", Value(state.Name), branch.At),
                ("", Value(branch.Next), branch.At),
                (due is null ? "After = " : "At = ", timer is null ? null : Literals.Of(values.Number(due ?? timer.Delay!)), timer?.Cells.Delay ?? branch.At),
                ("If = ", test is null ? null : Literals.Of(values.Condition(test.Condition!)), test?.Cells.Condition ?? branch.At),
                ("Then = ", action.Body.Count == 0 ? null : $"nameof({NameOf(state, branch)})", action.At),
            ];
            members.WriteAttribute(trigger.Input is null ? "Timeout" : "Transition", parts, branch.At);
        }
    }

    private string NameOf(TableState state, TableBranch branch) => names.Identifiers.For("branch", branch.Action.Name.Name, $"{state.Name}To{branch.Next}");

    private void WriteBranchActions(TableState state, TableTrigger trigger)
    {
        foreach (TableBranch branch in trigger.Branches.Where(branch => Bound(branch.Action).Body.Count > 0))
        {
            WriteMethod(NameOf(state, branch), Bound(branch.Action), () => { });
        }
    }

    private void WriteMethod(string name, TableRoutine action, Action writeAttributes) =>
        members.WriteRoutine(action with { Name = action.Name with { Name = name } }, name, null, writeAttributes);
}
