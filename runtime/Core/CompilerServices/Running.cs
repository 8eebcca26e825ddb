using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Lets static generated code reach the run in progress.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Running
{
    /// <summary>The model that is running on this thread.</summary>
    public static TModel Model<TModel>()
        where TModel : IModel => (TModel)RunContext.Required.Model;
}
