using System.Reflection;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Harness;

/// <summary>A built project whose models can be run.</summary>
internal sealed class LoadedProject(Assembly assembly)
{
    public Assembly Assembly => assembly;

    /// <summary>Runs a fresh object of the model class with this full name.</summary>
    public RunResult Run(string model, RunOptions? options = null) =>
        Simulator.Run((IModel)Activator.CreateInstance(assembly.GetType(model, throwOnError: true), nonPublic: true), options ?? new RunOptions());

    /// <summary>Calls <c>Probe.Run()</c>, a static method with which a test's source uses its models as a user would.</summary>
    public T Probe<T>() => (T)assembly.GetType("Probe", throwOnError: true).GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
}
