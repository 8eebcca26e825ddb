using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What the generator adds to a module, or to a model that has parts, ports or states.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModule
{
    /// <summary>Its place in the run, or null before it has one.</summary>
    Part? Part { get; }

    /// <summary>Gives the part a layer for each class from the base down.</summary>
    void AddLayers(Part part);
}
