using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Says which hidden entry points a module was built with, so that other assemblies can use it.</summary>
/// <param name="format">The version of those entry points.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CompiledModuleAttribute(int format) : Attribute
{
    /// <summary>The version of the entry points.</summary>
    public int Format { get; } = format;
}
