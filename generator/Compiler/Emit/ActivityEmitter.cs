using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes what each activity has of its own: its condition, its statistics, and the end and the cancelling of its instances.</summary>
internal sealed class ActivityEmitter(Emission emission, AverageEmitter averages)
{
    private readonly Names names = emission.Names;
    private readonly Plan plan = emission.Plan;

    private IEnumerable<Activity> Activities => plan.Graph.Activities;

    /// <summary>The member of a family that has these parameters' values, or -1.</summary>
    public static string Find(Names names, Activity family, IEnumerable<string> indices) =>
        $"{names.Counts(family.Name)}.Find({(family.Begin.Signature.Parameters.Count == 1 ? indices.First() : $"[{string.Join(", ", indices.Take(family.Begin.Signature.Parameters.Count))}]")})";

    public static string CountOf(Names names, Activity activity, IEnumerable<string> indices) =>
        names.Counts(activity.Name) + (activity.Over is null ? "" : $".CountOf({Find(names, activity, indices)})");

    /// <summary>Runs after the start routine, which is where the ranges get their bounds.</summary>
    public IEnumerable<string> Setup() => Activities.Select(activity => $"{names.Counts(activity.Name)} = new({(activity.Over is null ? "" : names.Own("Over_" + activity.Name) + "()")});");

    public IEnumerable<string> Restart() => Activities.Select(activity => $"{names.Counts(activity.Name)}.Restart({names.Now});");

    public IEnumerable<string> Report() => Activities.Select(activity => $"{names.Counts(activity.Name)}.Report(sink, {emission.Label(activity.Name)}, {names.Now});");

    /// <summary>The parts that hold the user's expressions.</summary>
    public void WriteUserCode(CodeWriter writer, int scope)
    {
        foreach (Activity activity in Activities.Where(activity => activity.Begin.Scope == scope))
        {
            WriteExpression(writer, activity, $"bool {names.Condition(activity.Name)}({Signatures.Declare(activity.Begin.Signature)})", activity.Condition, text => text);
            WriteExpression(writer, activity, $"double {names.Own("Weight_" + activity.Name)}()", activity.Weight, text => text);
            WriteExpression(writer, activity, $"global::System.Range[] {names.Own("Over_" + activity.Name)}()", activity.Over is { } over ? over with { MayThrow = true } : null, text => $"new global::System.Range[] {{ {text} }}");
        }
    }

    public void WriteMembers(CodeWriter writer)
    {
        foreach (Activity activity in Activities)
        {
            writer.Gap();
            writer.Line($"private {Names.Runtime}{(activity.Over is null ? "ActivityCount" : "Family")} {names.Counts(activity.Name)};");
            EventPlan instance = plan[activity.Name];
            WriteEnd(writer, activity, instance, inSprint: false);
            if (plan.Sprint is not null && instance.Storage == Storage.Slot)
            {
                WriteEnd(writer, activity, instance, inSprint: true);
            }

            if (instance.Storage == Storage.Cancellable)
            {
                WriteCancel(writer, activity, byMember: false);
                WriteCancel(writer, activity, byMember: true);
            }
        }
    }

    private void WriteExpression(CodeWriter writer, Activity activity, string header, Code? code, Func<string, string> wrap)
    {
        if (code is not null)
        {
            using (writer.Member(Names.Inline, "private " + header))
            {
                writer.Lines(code.MayThrow ? [$"{names.Engine}.Site = {emission.Site(activity.Name, code.Place)};"] : []);
                writer.Mapped(code.Place, $"return {wrap(code.Text)};");
            }
        }
    }

    private void WriteEnd(CodeWriter writer, Activity activity, EventPlan instance, bool inSprint)
    {
        string[] parameters = [inSprint ? names.RegisterParameter : "", Signatures.Declare(activity.Instance)];
        using (writer.Member($"// An instance of {activity.Name} ends.", Names.Inline, $"private void {names.Handler(activity.Name)}({string.Join(", ", parameters.Where(part => part.Length > 0))})"))
        {
            writer.Lines(averages.Before(instance.Routine, inSprint));
            writer.Line($"{CountOf(names, activity, activity.Instance.Parameters.Select(parameter => parameter.Name))}.End({(inSprint ? names.Registers + ".Now" : names.Now)});");
            if (activity.End is not null)
            {
                writer.Line($"{names.Handler(activity.End)}({(inSprint ? names.WithRegisters(activity.EndArguments) : activity.EndArguments)});");
            }
            else
            {
                writer.Lines(inSprint ? [] : Wakes.After(emission, instance.Routine));
                writer.Lines(RoutineEmitter.StopTest(emission, instance.Routine));
            }
        }
    }

    private void WriteCancel(CodeWriter writer, Activity activity, bool byMember)
    {
        EventSignature own = activity.Begin.Signature;
        if (byMember && own.Parameters.Count == 0)
        {
            return;
        }

        (string all, string any, string record) = (names.Own("all"), names.Own("any"), names.Own("record"));
        string match = byMember ? $"new {names.Record(activity.Name)}({Signatures.Pass(own)}{string.Concat(Enumerable.Repeat(", default!", activity.Instance.Carried))})" : "null";
        using (writer.Member($"private bool {names.Cancel(activity.Name, byMember)}({string.Join(", ", (byMember ? Signatures.WithDefaults(own, keepParams: true) : []).Prepend("bool " + all))})"))
        {
            writer.Line($"bool {any} = false;");
            using (writer.Block($"while (({all} || !{any}) && {names.Records(activity.Name)}.TryCancel(ref {names.Engine}, {match}, out var {record}))"))
            {
                writer.Line($"{CountOf(names, activity, activity.Instance.Parameters.Select(parameter => $"{record}.{parameter.Name}"))}.End({names.Now});");
                writer.Line($"{any} = true;");
            }

            writer.Line($"return {any};");
        }
    }
}
