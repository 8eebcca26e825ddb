using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Planning;
using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Compiler;

/// <summary>The second half of the compiler: from a model that has been read, through a plan, to C#.</summary>
internal static class ModelCompiler
{
    public static IEnumerable<GeneratedFile> Compile(ModelReading reading) => reading switch
    {
        { Graph: { } graph } => ModelEmitter.Emit(Planner.Plan(graph)),
        { Surface: { } surface } => SurfaceEmitter.EmitWithStubs(surface),
        _ => [],
    };
}
