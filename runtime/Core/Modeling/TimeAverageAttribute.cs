namespace Compiled.Simulation;

/// <summary>Reports the average over time of a number, bool or queue length, or an enum's share of time per value. Arrays report each element.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
public sealed class TimeAverageAttribute : Attribute;
