using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>
/// Writes the loop that runs slot events with the clock and the slots' times in registers. A call
/// would make the JIT keep them in memory, so room is reserved first, and after a rare call they are read anew.
/// </summary>
internal sealed class SprintEmitter(Emission emission, AverageEmitter averages)
{
    private readonly Names names = emission.Names;
    private readonly Plan plan = emission.Plan;

    private IEnumerable<Need> Cursors => plan.Sprint!.NeedsPerTurn.Select(use => use.Need).Where(need => need.FixedMean is not null);

    private IEnumerable<(string Field, QueueCursor Cursor)> Queues =>
        plan.Sprint!.NeedsPerTurn.Where(use => use.Need.Cursor is not null).Select(use => (use.Need.Field, use.Need.Cursor!)).Distinct();

    public void Write(CodeWriter writer)
    {
        WriteReserve(writer);
        WriteLoop(writer);
        using (writer.Member($"private ref struct {names.RegisterType}"))
        {
            writer.Line($"public double {string.Join(", ", plan.Slots.Select(slot => names.Slot(slot.Name)).Prepend("Now"))};");
            writer.Line("public long Sequence;");
            writer.Lines(Cursors.Select(draw => $"public {Names.Runtime}ExpCursor {draw.Field};"));
            writer.Lines(Queues.Select(queue => $"public {Names.Runtime}FifoCursor<{queue.Cursor.ItemType}> {queue.Cursor.Name};"));
        }

        using (writer.Member(Names.Inline, $"private void {names.Own("Read")}({names.RegisterParameter})"))
        {
            writer.Lines($"{names.Registers}.Now = {names.Now};", $"{names.Registers}.Sequence = {names.Engine}.Sequence;");
            writer.Lines(plan.Slots.Select(slot => $"{TimeOf(slot)} = {names.Slot(slot.Name)}.Time;"));
            writer.Lines(Cursors.Select(draw => $"{names.Registers}.{draw.Field}.LookAhead({draw.FixedMean});"));
            writer.Lines(Queues.Select(queue => $"{names.Registers}.{queue.Cursor.Name}.Read({queue.Field});"));
        }

        using (writer.Member(Names.Inline, $"private void {names.Own("Write")}({names.RegisterParameter})"))
        {
            writer.Line($"{names.Engine}.Sequence = {names.Registers}.Sequence;");
            writer.Lines(plan.Slots.Select(slot => $"{names.Slot(slot.Name)}.Time = {TimeOf(slot)};"));
        }

        foreach (EventPlan slot in plan.Slots)
        {
            WriteSchedule(writer, slot);
        }
    }

    private string TimeOf(EventPlan slot) => $"{names.Registers}.{names.Slot(slot.Name)}";

    private void WriteReserve(CodeWriter writer)
    {
        const string Reserved = Names.Runtime + "Reserved";
        using (writer.Member("// Tells whether the sprint ran as far as its room allowed.", $"private bool {names.Own("ReserveAndSprint")}()"))
        {
            writer.Line($"int turns = {Names.Runtime}Engine.LongestSprint;");
            foreach ((Need need, int count) in plan.Sprint!.NeedsPerTurn)
            {
                (string times, string per) = count == 1 ? ("", "") : ($" * {Literals.Of(count)}", $" / {Literals.Of(count)}");
                writer.Line(need.Kind switch
                {
                    NeedKind.Draw => $"turns = global::System.Math.Min(turns, {need.Field}.Reserve({need.FixedMean}){per});",
                    NeedKind.Dequeue => $"if ({Reserved}.Room({need.Field}, 1) == 0) return false;",
                    _ => $"turns = {Reserved}.Room({need.Field}, turns{times}){per};",
                });
            }

            writer.Lines("if (turns == 0) return false;", $"bool whole = {names.Own("Sprint")}(turns);");
            writer.Lines(plan.Sprint.NeedsPerTurn.Where(use => use.Need.Kind == NeedKind.Observation).Select(use => $"{Reserved}.Settle({use.Need.Field});"));
            writer.Line("return whole;");
        }
    }

    private void WriteLoop(CodeWriter writer)
    {
        using (writer.Member(Names.NoInline, $"private bool {names.Own("Sprint")}(int turns)"))
        {
            writer.Line($"{names.RegisterType} {names.Registers} = default;");
            writer.Lines(Cursors.Select(draw => $"{names.Registers}.{draw.Field} = {draw.Field}.Lend();").Append(names.ReadRegisters));
            writer.Line($"{names.Engine}.Events += turns;");
            using (writer.Block("do"))
            {
                writer.Line($"{names.Registers}.Now = {plan.Slots.Select(TimeOf).Aggregate((first, time) => $"{Names.Runtime}Slot.Earlier({first}, {time})")};");
                writer.Line($"if ({names.Registers}.Now >= {names.Engine}.Horizon) break;");
                writer.Lines(averages.BeforeAnySlot());
                foreach (EventPlan slot in plan.Slots)
                {
                    WriteTurn(writer, slot);
                }

                writer.Lines(plan.Slots.Count > 1 ? ["break; // A tie."] : []);
            }

            writer.Lines("while (--turns > 0);", $"{names.Engine}.Events -= turns;", names.WriteRegisters);
            writer.Lines(Cursors.Select(draw => $"{draw.Field}.TakeBack({names.Registers}.{draw.Field});"));
            writer.Line("return turns == 0;");
        }
    }

    private void WriteTurn(CodeWriter writer, EventPlan slot)
    {
        string[] isFirst = [.. plan.Slots.Where(other => other.Kind != slot.Kind).Select(other => $"{TimeOf(slot)} < {TimeOf(other)}")];
        using (writer.Member(isFirst.Length == 0 ? [] : [$"if ({string.Join(" && ", isFirst)})"]))
        {
            writer.Line($"{TimeOf(slot)} = double.PositiveInfinity;");
            writer.Line($"{names.Now} = {names.Registers}.Now;");
            writer.Line($"{names.Handler(slot.Name)}({names.WithRegisters(Signatures.Pass(slot.Routine.Signature, names.SlotRecord(slot.Name)))});");
            emission.Scan?.WriteSinglePass(writer, plan.Sprint!.Passes[slot.Name]!);
            writer.Line("continue;");
        }
    }

    private void WriteSchedule(CodeWriter writer, EventPlan slot)
    {
        string record = slot.HasArguments ? $", {emission.Storage.RecordType(slot)} record" : "";
        using (writer.Member(Names.Inline, $"private void {names.Schedule(slot.Name)}({names.RegisterParameter}, double delay, int priority, int site{record})"))
        {
            using (writer.Member($"if ({names.Slot(slot.Name)}.TryHold(ref {names.Registers}.Sequence, {names.Registers}.Now, ref {TimeOf(slot)}, delay, priority))"))
            {
                writer.Lines(slot.HasArguments ? [$"{names.SlotRecord(slot.Name)} = record;", "return;"] : ["return;"]);
            }

            writer.Lines(names.WriteRegisters, $"{names.Slot(slot.Name)}.Overflow(ref {names.Engine});");
            writer.Line($"{names.Engine}.Schedule(kind: {Literals.Of(slot.Kind)}, delay, priority, site{emission.Storage.Keep(slot, "record")});");
            writer.Line(names.ReadRegisters);
        }
    }
}
