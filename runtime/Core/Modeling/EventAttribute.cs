namespace Compiled.Simulation;

/// <summary>Marks a method as an event: a change of state that takes no time.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class EventAttribute : Attribute;
