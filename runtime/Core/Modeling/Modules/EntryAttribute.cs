namespace Compiled.Simulation;

/// <summary>Marks a method that runs whenever a state is entered, before its timer starts.</summary>
/// <param name="state">A member of the state enum.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class EntryAttribute(object state) : Attribute
{
    /// <summary>A member of the state enum.</summary>
    public object State { get; } = state;
}
