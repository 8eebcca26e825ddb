namespace Compiled.Simulation;

/// <summary>Marks a method that runs whenever a state is left.</summary>
/// <param name="state">A member of the state enum.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ExitAttribute(object state) : Attribute
{
    /// <summary>A member of the state enum.</summary>
    public object State { get; } = state;
}
