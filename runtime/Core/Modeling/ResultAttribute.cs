namespace Compiled.Simulation;

/// <summary>Reports the value that a member has at the end of the run.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
public sealed class ResultAttribute : Attribute;
