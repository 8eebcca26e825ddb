namespace Compiled.Simulation;

/// <summary>
/// Marks a bool property that must hold after every routine and its edges. The build looks for a run
/// that breaks it, and a run with <c>--check</c> tests it.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class InvariantAttribute : Attribute;
