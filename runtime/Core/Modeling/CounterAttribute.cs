namespace Compiled.Simulation;

/// <summary>Reports a count since the warm-up, which sets it to zero.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
public sealed class CounterAttribute : Attribute;
