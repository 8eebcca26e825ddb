using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes one method per routine: statistics, the state change, the edges, the stop condition.</summary>
internal sealed class RoutineEmitter(Emission emission, AverageEmitter averages)
{
    private readonly Names names = emission.Names;
    private readonly Plan plan = emission.Plan;

    public void Write(CodeWriter writer, Routine routine, bool inSprint = false)
    {
        bool isEvent = !ReferenceEquals(routine, plan.Graph.Start) && !ReferenceEquals(routine, plan.Graph.Finish);
        string[] parameters = [inSprint ? names.RegisterParameter : "", Signatures.Declare(routine.Signature)];
        Activity? activity = isEvent ? plan[routine.Name].Activity : null;
        EventSignature seen = activity?.Result is { } result ? new EventSignature("", new([.. routine.Signature.Parameters, result])) : routine.Signature;
        string header = $"private void {(activity is null ? names.Handler(routine.Name) : names.Begin(routine.Name))}({string.Join(", ", parameters.Where(part => part.Length > 0))})";
        Edge[][] parts = routine.Edges.Count <= Emission.ItemsPerMethod || routine.IsOverridable ? []
            : [.. routine.Edges.Select((edge, i) => (edge, i)).GroupBy(pair => pair.i / Emission.ItemsPerMethod, pair => pair.edge).Select(part => part.ToArray())];
        string PartName(int part) => names.Own($"Edges{Literals.Of(part + 1)}_{routine.Name}");
        using (writer.Member(isEvent && plan.IsSmall ? [Names.Inline, header] : [header]))
        {
            string site = emission.Site(routine.Name, routine.Place);
            writer.Line($"{names.Engine}.Site = {site};");
            writer.Lines(isEvent ? emission.States?.Before(routine) ?? [] : []);
            writer.Lines(isEvent ? Share(emission) : []);
            writer.Lines(isEvent ? averages.Before(routine, inSprint) : []);
            string arguments = Signatures.Pass(routine.Signature);
            writer.Lines(activity is null ? [] : [$"{ActivityEmitter.CountOf(names, activity, routine.Signature.Parameters.Select(parameter => parameter.Name))}.Begin({(inSprint ? names.Registers + ".Now" : names.Now)});"]);
            writer.Lines(isEvent && !inSprint ? Wakes.After(emission, routine) : []);
            writer.Mapped(routine.Place, $"{(activity?.Result is { } kept ? $"{kept.Type} {kept.Name} = " : "")}this.{routine.Callee}({(inSprint ? names.WithRegisters(arguments) : arguments)});");
            emission.States?.WriteTransitions(writer, routine);

            string[] after = isEvent ? [.. averages.After(routine), .. StopTest(emission, routine)] : [];
            writer.Lines(routine.IsOverridable ? [$"{Names.VirtualEdges(routine.Name)}({arguments});"] : parts.Select((_, part) => $"{PartName(part)}({Signatures.Pass(seen)});"));
            var edges = new EdgeEmitter(emission, writer, parts.Length > 0 || routine.IsOverridable ? routine with { Edges = default } : routine, site, isLastStep: after.Length == 0, inSprint);
            edges.WriteEdges();
            writer.Gap();
            writer.Lines(after);
            edges.WriteDeferredCalls();
        }

        if (routine.IsOverridable)
        {
            WriteVirtualEdges(writer, routine, "virtual");
        }

        for (int part = 0; part < parts.Length; part++)
        {
            using (writer.Member(Names.NoInline, $"private void {PartName(part)}({Signatures.Declare(seen)})"))
            {
                new EdgeEmitter(emission, writer, routine with { Edges = new(parts[part]) }, site: "", isLastStep: false, inSprint: false).WriteEdges();
            }
        }
    }

    /// <summary>The edges of a routine that derived modules can override.</summary>
    public void WriteVirtualEdges(CodeWriter writer, Routine routine, string modifier)
    {
        using (writer.Member(Names.Hidden, $"protected {modifier} void {Names.VirtualEdges(routine.Name)}({Signatures.Declare(routine.Signature)})"))
        {
            new EdgeEmitter(emission, writer, routine, site: "", isLastStep: false, inSprint: false).WriteEdges();
        }
    }

    public void WriteStopTest(CodeWriter writer, StopCondition stop)
    {
        using (writer.Member(Names.Inline, $"private void {names.Own("TestStop")}()"))
        {
            writer.Lines(emission.InPart ? [$"{names.Engine}.Site = {emission.Site("StopWhen", stop.Code.Place)};"] : []);
            writer.Mapped(stop.Code.Place, $"if ({stop.Code.Text}) {names.Engine}.Stop();");
        }
    }

    /// <summary>Comes before code of a class that may share its state with a base or a derived class.</summary>
    public static IEnumerable<string> Share(Emission emission) =>
        emission.Graph.Surface.Module is { IsOpen: true } or { Base: not null } ? [$"if ({emission.Names.IsShared}) {emission.Names.Layer}.Share();"] : [];

    /// <summary>Tests the stop condition, unless the event cannot have changed it. Null stands for the start.</summary>
    public static IEnumerable<string> StopTest(Emission emission, Routine? routine)
    {
        Names names = emission.Names;
        if (!emission.InPart && emission.Graph.StopWhen is { } stop && (routine is null || stop.Dependencies.Unknown || stop.Dependencies.Reads.Intersect(routine.Effects.Writes).Any()))
        {
            if (stop.Code.MayThrow)
            {
                yield return $"{names.Engine}.Site = {emission.Site((routine ?? emission.Graph.Start)?.Name ?? "Start", stop.Code.Place)};";
            }

            yield return names.Own("TestStop") + "();";
        }
    }
}
