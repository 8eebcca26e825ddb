using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>
/// Writes a model's simulator. The user's expressions need the using directives that they were
/// written under, so each further set of those gets a file of its own.
/// </summary>
internal sealed class ModelEmitter
{
    private readonly Emission emission;
    private readonly ModelGraph graph;
    private readonly AverageEmitter averages;
    private readonly RoutineEmitter routines;
    private readonly ActivityEmitter activities;
    private readonly FlowEmitter flows;

    private ModelEmitter(Plan plan)
    {
        emission = new Emission(plan);
        graph = plan.Graph;
        averages = new AverageEmitter(emission);
        routines = new RoutineEmitter(emission, averages);
        activities = new ActivityEmitter(emission, averages);
        flows = new FlowEmitter(emission, averages);
    }

    public static IEnumerable<GeneratedFile> Emit(Plan plan)
    {
        var emitter = new ModelEmitter(plan);
        GeneratedFile[] parts = [.. Enumerable.Range(1, plan.Graph.Scopes.Count - 1).Select(emitter.EmitPart)];
        return [emitter.EmitMain(), .. parts, new SurfaceEmitter(plan.Graph.Surface, emitter.emission.Storage).Emit()];
    }

    private GeneratedFile EmitMain()
    {
        var storage = new StorageEmitter(emission);
        var loop = new LoopEmitter(emission);
        var lifecycle = new LifecycleEmitter(emission, storage, averages, activities, flows);
        CodeWriter writer = CodeWriter.ForFile();
        writer.Line($"// The simulator of {graph.Surface.Type.Name}.");
        writer.Lines(Explanation.Of(emission.Plan).Select(line => "//   " + line));
        writer.Gap();
        string? attribute = graph.Surface.IsModel ? null : $"[{Names.Runtime}CompiledModule({Literals.Of(ModuleSurface.Format)}, {Literals.Of(graph.Composition!.Answers)})]";
        using (writer.OpenModel(graph.Surface.Type, graph.Scopes[0], graph.Surface.Module is { } module ? LayerEmitter.Bases(module) : $" : {Names.Runtime}IModel", attribute))
        {
            writer.Lines(emission.InPart ? [] : [$"private {Names.Runtime}Engine {emission.Names.Engine};"]);
            writer.Lines(graph.Draws.Select(draw => $"private {Names.Runtime}Sampler {draw.Field};"));
            writer.Lines(graph.NamedStreams.Select(name => $"private {Names.Api}.RandomStream {emission.Names.Stream(name)} = null!;"));
            averages.WriteMembers(writer);
            ElementEmitter.Write(writer, emission, averages);
            loop.Write(writer);
            emission.Scan?.Write(writer);
            WriteUserCode(writer, 0);
            activities.WriteMembers(writer);
            storage.Write(writer);
            if (emission.Plan.Sprint is not null)
            {
                new SprintEmitter(emission, averages).Write(writer);
            }

            if (emission.InPart)
            {
                var ports = new PortEmitter(emission);
                new LayerEmitter(emission, averages, flows).Write(writer, [.. lifecycle.Setup(), .. ports.Setup(), .. flows.Setup(), .. emission.States?.Setup() ?? []]);
                ports.Write(writer);
                flows.Write(writer);
                new PartEmitter(emission).Write(writer);
                emission.States?.WriteMembers(writer);
            }

            lifecycle.Write(writer);
            loop.WriteTraced(writer);
            lifecycle.WriteState(writer);
            lifecycle.WriteInvariants(writer);
            writer.Lines(graph.Surface.IsModel ? [$"ref {Names.Runtime}Engine {Names.Runtime}IModel.Engine => ref {emission.Names.Engine};"] : []);
            InfoEmitter.Write(writer, emission);
        }

        return new GeneratedFile(graph.Surface.Type.FileName + ".g.cs", writer.ToString());
    }

    private GeneratedFile EmitPart(int scope)
    {
        CodeWriter writer = CodeWriter.ForFile();
        using (writer.OpenModel(graph.Surface.Type, graph.Scopes[scope]))
        {
            WriteUserCode(writer, scope);
        }

        return new GeneratedFile($"{graph.Surface.Type.FileName}-Part{Literals.Of(scope + 1)}.g.cs", writer.ToString());
    }

    private void WriteUserCode(CodeWriter writer, int scope)
    {
        foreach (Routine routine in graph.Routines.Where(routine => routine.Scope == scope))
        {
            routines.Write(writer, routine);
        }

        if (graph.Composition is { } composition)
        {
            composition.Overrides.Where(routine => routine.Scope == scope).ToList().ForEach(routine => routines.WriteVirtualEdges(writer, routine, "override"));
            new PartEmitter(emission).WriteUserCode(writer, scope);
            emission.States?.WriteUserCode(writer, scope);
            flows.WriteUserCode(writer, scope);
        }

        activities.WriteUserCode(writer, scope);
        if (graph.StopWhen is { } stop && stop.Scope == scope)
        {
            routines.WriteStopTest(writer, stop);
        }

        foreach (MemberCopy copy in graph.Copies.Where(copy => copy.Scope == scope))
        {
            writer.Gap();
            writer.Line($"// {copy.Name}, with its draws and its writes to arrays redirected.");
            writer.Lines(emission.Plan.IsSmall && emission.Plan.Events.Any(e => e.Name == copy.Name) ? [Names.Inline] : []);
            writer.Mapped(copy.Place, copy.Text);
        }

        IReadOnlyList<Routine> sprinters = emission.Plan.Sprint?.Routines ?? [];
        foreach (Routine routine in sprinters.Where(routine => routine.Scope == scope))
        {
            routines.Write(writer, routine with { Callee = routine.Sprint!.Callee, Edges = routine.Sprint.Edges }, inSprint: true);
        }

        foreach (MemberCopy copy in sprinters.SelectMany(routine => routine.Sprint!.Copies).Distinct().Where(copy => copy.Scope == scope))
        {
            writer.Gap();
            writer.Line($"// {copy.Name}, using the room that a sprint has reserved.");
            writer.Mapped(copy.Place, copy.Text);
        }
    }
}
