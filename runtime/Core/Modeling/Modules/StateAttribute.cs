namespace Compiled.Simulation;

/// <summary>Marks the enum field that holds the current state of a state graph. Its value after the start routine is the first state.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class StateAttribute : Attribute;
