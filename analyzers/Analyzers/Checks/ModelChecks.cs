using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>Runs every check on a model.</summary>
internal static class ModelChecks
{
    public static CheckReport Run(InspectedModel model, CancellationToken cancellation) => Behaviour.BehaviourChecks.Run(model, cancellation);
}
