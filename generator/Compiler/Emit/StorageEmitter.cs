using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes each event's record and the place where it waits.</summary>
internal sealed class StorageEmitter(Emission emission)
{
    private readonly Names names = emission.Names;

    /// <summary>The statements that make the storage ready for a run.</summary>
    public IEnumerable<string> Setup() => emission.Plan.Events.Select(e => e.Storage switch
    {
        Storage.Slot => $"{names.Slot(e.Name)} = new();",
        Storage.Cancellable => $"{names.Records(e.Name)} = new(ref {names.Engine}, kind: {names.Kind(e.Kind)}, {IndexesOf(e)});",
        _ => null,
    }).OfType<string>();

    public void Write(CodeWriter writer)
    {
        foreach (EventPlan e in emission.Plan.Events.Where(e => e.HasArguments || e.Storage != Storage.List))
        {
            writer.Gap();
            string record = emission.Storage.RecordType(e);
            if (e.Storage == Storage.Cancellable)
            {
                writer.Line($"private {Names.Runtime}CancellableEvents<{record}> {names.Records(e.Name)} = null!;");
            }
            else
            {
                writer.Lines(e.HasArguments ? [$"private {Names.Runtime}RecordPool<{record}> {names.Records(e.Name)};"] : []);
                writer.Lines(e.Storage == Storage.Slot ? [$"private {Names.Runtime}Slot {names.Slot(e.Name)};"] : []);
                writer.Lines(e is { Storage: Storage.Slot, HasArguments: true } ? [$"private {record} {names.SlotRecord(e.Name)};"] : []);
                WriteSchedule(writer, e, record);
            }

            if (e.HasArguments)
            {
                WriteRecord(writer, e, record);
            }
        }
    }

    private static string IndexesOf(EventPlan e) => string.Join(" | ", new[] { e.IndexByTime ? "ByTime" : null, e.IndexByArguments ? "ByArguments" : null, e.Activity is null ? null : "OldestFirst" }
        .OfType<string>().DefaultIfEmpty("None").Select(index => $"{Names.Runtime}CancelIndexes.{index}"));

    private void WriteSchedule(CodeWriter writer, EventPlan e, string record)
    {
        using (writer.Member(Names.Inline, $"private void {names.Schedule(e.Name)}(double delay, int priority, int site{(e.HasArguments ? $", {record} record" : "")})"))
        {
            if (e.Storage == Storage.Slot)
            {
                using (writer.Member($"if ({names.Slot(e.Name)}.TryHold(ref {names.Engine}, delay, priority))"))
                {
                    writer.Lines(e.HasArguments ? [$"{names.SlotRecord(e.Name)} = record;", "return;"] : ["return;"]);
                }

                writer.Line($"{names.Slot(e.Name)}.Overflow(ref {names.Engine});");
            }

            writer.Line($"{names.Scheduler}.Schedule(kind: {names.Kind(e.Kind)}, delay, priority, site{emission.Storage.Keep(e, "record")});");
        }
    }

    private void WriteRecord(CodeWriter writer, EventPlan e, string record)
    {
        EventSignature signature = e.Routine.Signature;
        bool compared = e.Storage == Storage.Cancellable;
        using (writer.Member($"private readonly struct {record}" + (compared ? $" : global::System.IEquatable<{record}>" : "")))
        {
            writer.Lines(signature.Parameters.Select(parameter => $"public readonly {parameter.Type} {parameter.Name};"));
            using (writer.Member($"public {record}({string.Join(", ", Signatures.WithDefaults(signature, keepParams: true))})"))
            {
                writer.Lines(signature.Parameters.Select(parameter => $"this.{parameter.Name} = {parameter.Name};"));
            }

            if (compared)
            {
                string other = names.Own("other");
                static string Comparer(EventParameter parameter) => $"global::System.Collections.Generic.EqualityComparer<{parameter.Type}>.Default";
                writer.Line($"public bool Equals({record} {other}) =>");
                writer.Line("    " + string.Join(" && ", signature.Compared.Select(p => $"{Comparer(p)}.Equals({p.Name}, {other}.{p.Name})").DefaultIfEmpty("true")) + ";");
                writer.Gap();
                writer.Line("public override int GetHashCode() =>");
                writer.Line($"    unchecked({signature.Compared.Select(p => $"{Comparer(p)}.GetHashCode({p.Name}!)").DefaultIfEmpty("0").Aggregate((hash, next) => $"({hash} * -1640531535) + {next}")});");
            }
        }
    }
}
