using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Says which hidden entry points a module was built with, so that other assemblies can use it.</summary>
/// <param name="format">The version of those entry points.</param>
/// <param name="answers">Each input and an output that it always leads to in no time, as in <c>In&gt;Out Ask&gt;Reply</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CompiledModuleAttribute(int format, string answers) : Attribute
{
    /// <summary>The version of the entry points.</summary>
    public int Format { get; } = format;

    /// <summary>What the check for endless messages must know of the module's graph.</summary>
    public string Answers { get; } = answers;
}
