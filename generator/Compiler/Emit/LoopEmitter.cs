using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the main loop, its twin for traced and checked runs, and the switch that they share.</summary>
internal sealed class LoopEmitter(Emission emission)
{
    private readonly Names names = emission.Names;
    private readonly Plan plan = emission.Plan;

    private string Loop => $"while ({names.Engine}.Events < {names.Engine}.Pause)";

    private string FirstSlotTime => plan.Slots.Select(TimeOf).Aggregate((first, time) => $"{Names.Runtime}Slot.Earlier({first}, {time})");

    public void Write(CodeWriter writer)
    {
        using (writer.Member($"void {Names.Runtime}IModel.Advance()"))
        {
            if (plan.Sprint is not null)
            {
                writer.Lines($"long before = {names.Engine}.Events;", $"while ({names.Engine}.Events < {names.Engine}.Pause && {names.Own("ReserveAndSprint")}()) {{ }}");
                writer.Line($"{names.Engine}.RestAfterSprints(before);");
            }

            using (writer.Block(Loop))
            {
                WriteTake(writer, testSlots: true);
                writer.Line($"{names.Own("Dispatch")}(kind, handle);");
            }
        }

        WriteSpill(writer);
        WriteSwitch(writer, "Dispatch", "", "", Dispatch);
    }

    public void WriteTraced(CodeWriter writer)
    {
        using (writer.Member($"void {Names.Runtime}IModel.Advance({Names.Runtime}TraceWriter? trace, {Names.Runtime}InvariantTester? invariants)"))
        using (writer.Block(Loop))
        {
            WriteTake(writer, testSlots: false);
            using (writer.Block("if (kind >= 0)"))
            {
                writer.Line($"if (trace is not null) {names.Own("BeginRow")}(kind, handle, trace);");
                writer.Line($"{names.Own("Dispatch")}(kind, handle);");
                writer.Line($"if (trace is not null) (({Names.Runtime}IModel)this).WriteState(trace);");
                writer.Lines("trace?.EndRow();", "invariants?.TestAll();");
            }
        }

        WriteSwitch(writer, "BeginRow", $", {Names.Runtime}TraceWriter trace", ", trace", e =>
        [
            $"trace.BeginRow({names.Now}, {emission.Label(e.Name)});",
            .. e.Routine.Signature.Parameters.Select(parameter => $"trace.Argument({names.Records(e.Name)}.Peek(handle).{parameter.Name});"),
        ]);
    }

    private string TimeOf(EventPlan slot) => names.Slot(slot.Name) + ".Time";

    // An event that is strictly first needs no rule for ties.
    private void WriteSlotTests(CodeWriter writer)
    {
        foreach (EventPlan slot in plan.Slots)
        {
            IEnumerable<string> rivals = plan.Slots.Where(other => other.Kind != slot.Kind).Select(TimeOf).Append(names.Engine + ".Horizon");
            using (writer.Member($"if ({string.Join(" && ", rivals.Select(rival => $"{TimeOf(slot)} < {rival}"))})"))
            {
                writer.Line($"{names.Slot(slot.Name)}.Take(ref {names.Engine});");
                writer.Line($"{names.Handler(slot.Name)}({Signatures.Pass(slot.Routine.Signature, names.SlotRecord(slot.Name))});");
                writer.Line("continue;");
            }
        }
    }

    private void WriteTake(CodeWriter writer, bool testSlots)
    {
        if (plan.Slots.Count > 0)
        {
            using (writer.Member($"if ({FirstSlotTime} <= {names.Engine}.NextTime)"))
            {
                if (testSlots)
                {
                    WriteSlotTests(writer);
                }

                writer.Line(names.Own("SpillFirstSlots") + "();");
            }
        }

        writer.Line($"int kind = {names.Engine}.Take(out int handle);");
    }

    private void WriteSpill(CodeWriter writer)
    {
        if (plan.Slots.Count == 0)
        {
            return;
        }

        using (writer.Member("// The event list settles ties and the end of the run.", Names.NoInline, $"private void {names.Own("SpillFirstSlots")}()"))
        {
            writer.Line($"double first = {FirstSlotTime};");
            writer.Lines(plan.Slots.Select(slot => $"if ({names.Slot(slot.Name)}.IsDueBy(first)) {names.Slot(slot.Name)}.Spill(ref {names.Engine}, "
                + $"kind: {Literals.Of(slot.Kind)}{emission.Storage.Keep(slot, names.SlotRecord(slot.Name))});"));
        }
    }

    private string[] Dispatch(EventPlan e)
    {
        string record = "record" + Literals.Of(e.Kind);
        string take = $"{names.Records(e.Name)}.Take(handle);";
        string call = $"{names.Handler(e.Name)}({Signatures.Pass(e.Routine.Signature, record)});";
        return e.HasArguments ? [$"{emission.Storage.RecordType(e)} {record} = {take}", call] : e.Storage == Storage.Cancellable ? [take, call] : [call];
    }

    private void WriteSwitch(CodeWriter writer, string name, string moreParameters, string moreArguments, Func<EventPlan, string[]> statementsOf)
    {
        void Method(string method, string selector, IEnumerable<(int Label, string[] Statements)> cases)
        {
            string header = $"private void {method}(int kind, int handle{moreParameters})";
            using (writer.Member(plan.IsSmall && moreParameters.Length == 0 ? [Names.Inline, header] : [header]))
            using (writer.Block($"switch ({selector})"))
            {
                foreach ((int label, string[] statements) in cases)
                {
                    writer.Line($"case {Literals.Of(label)}:");
                    writer.Lines(statements.Append("break;").Select(statement => "    " + statement));
                }
            }
        }

        IGrouping<int, (int, string[])>[] groups = [.. plan.Events.GroupBy(e => e.Kind / Emission.ItemsPerMethod, e => (e.Kind, statementsOf(e)))];
        if (groups.Length <= 1)
        {
            Method(names.Own(name), "kind", groups.SelectMany(group => group));
            return;
        }

        string PartName(int part) => names.Own(name + Literals.Of(part));
        Method(names.Own(name), $"kind / {Literals.Of(Emission.ItemsPerMethod)}", groups.Select(group => (group.Key, new[] { $"{PartName(group.Key)}(kind, handle{moreArguments});" })));
        Array.ForEach(groups, group => Method(PartName(group.Key), "kind", group));
    }
}
