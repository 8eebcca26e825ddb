using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the main loop, its twin for traced and checked runs, and the switch that they share.</summary>
internal sealed class LoopEmitter(Emission emission)
{
    private readonly Names names = emission.Names;
    private readonly Plan plan = emission.Plan;
    private readonly ScanEmitter? scan = emission.Scan;

    private string Loop => $"while ({names.Engine}.Events < {names.Engine}.Pause)";

    private string FirstSlotTime => plan.Slots.Select(TimeOf).Aggregate((first, time) => $"{Names.Runtime}Slot.Earlier({first}, {time})");

    public void Write(CodeWriter writer)
    {
        if (emission.InPart)
        {
            plan.Events.ToList().ForEach(e => LayerEmitter.WriteHandler(writer, emission, names.Own("Run_" + e.Name), Dispatch(e, "owner.")));
            return;
        }

        WriteLoop(writer);
        WriteSpill(writer);
        new Switches(names.Own("Dispatch"), "kind", ("int", "handle")) { IsInlined = plan.IsSmall }.Write(writer, plan.Events.Select(e => Dispatch(e)));
    }

    public void WriteTraced(CodeWriter writer)
    {
        if (!emission.InPart)
        {
            WriteTracedLoop(writer);
        }

        new Switches(names.Own("BeginRow"), "kind", ("int", "handle"), ($"{Names.Runtime}TraceWriter", "trace")).Write(writer, plan.Events.Select(string[] (e) =>
        [
            $"trace.BeginRow({names.Now}, {emission.RowLabel(e)});",
            .. e.Routine.Signature.Parameters.Select(parameter => $"trace.Argument({names.Records(e.Name)}.Peek(handle).{parameter.Name});"),
        ]));
    }

    private void WriteLoop(CodeWriter writer)
    {
        using (writer.Member($"void {Names.Runtime}IModel.Advance()"))
        {
            if (plan.Sprint is not null)
            {
                writer.Lines(scan is null ? [] : [scan.ScanIfDue()]);
                writer.Line($"long before = {names.Engine}.Events;");
                writer.Line($"while ({names.Engine}.Events < {names.Engine}.Pause && {(scan is null ? "" : $"{names.Agenda}.IsEmpty && ")}{names.Own("ReserveAndSprint")}()) {{ }}");
                writer.Lines(scan is null ? [] : [scan.ScanIf(names.Agenda + ".IsUnderway")]);
                writer.Line($"{names.Engine}.RestAfterSprints(before);");
            }

            using (writer.Block(Loop))
            {
                writer.Lines(scan is null ? [] : [scan.ScanIfDue()]);
                WriteTake(writer, testSlots: true);
                writer.Line($"{names.Own("Dispatch")}(kind, handle);");
            }
        }
    }

    private void WriteTracedLoop(CodeWriter writer)
    {
        using (writer.Member($"void {Names.Runtime}IModel.Advance({Names.Runtime}TraceWriter? trace, {Names.Runtime}InvariantTester? invariants)"))
        using (writer.Block(Loop))
        {
            writer.Lines(scan is null ? [] : [scan.ScanIfDue("trace, invariants")]);
            WriteTake(writer, testSlots: false);
            using (writer.Block("if (kind >= 0)"))
            {
                writer.Line($"if (trace is not null) {names.Own("BeginRow")}(kind, handle, trace);");
                writer.Line($"{names.Own("Dispatch")}(kind, handle);");
                writer.Line($"{names.Own("EndRow")}(trace, invariants);");
            }
        }

        using (writer.Member($"private void {names.Own("EndRow")}({Names.Runtime}TraceWriter? trace, {Names.Runtime}InvariantTester? invariants)"))
        {
            writer.Line($"if (trace is not null) (({Names.Runtime}IModel)this).WriteState(trace);");
            writer.Lines("trace?.EndRow();", "invariants?.TestAll();");
        }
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

    private string[] Dispatch(EventPlan e, string owner = "")
    {
        string record = "record" + Literals.Of(e.Kind);
        string take = $"{owner}{names.Records(e.Name)}.Take(handle);";
        string call = $"{owner}{names.Handler(e.Name)}({Signatures.Pass(e.Routine.Signature, record)});";
        return e.HasArguments ? [$"{emission.Storage.RecordType(e)} {record} = {take}", call] : e.Storage == Storage.Cancellable ? [take, call] : [call];
    }
}
