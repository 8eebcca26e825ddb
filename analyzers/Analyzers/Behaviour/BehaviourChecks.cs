using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;

namespace Compiled.Simulation.Analyzers.Behaviour;

/// <summary>The checks that work out what values a model's variables take.</summary>
internal static class BehaviourChecks
{
    public static CheckReport Run(InspectedModel model, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new CheckReport([], [new Conclusion(Certainty.NotUnderstood, "The model's behaviour", model.Graph.Place)]);
    }
}
