namespace Compiled.Simulation;

/// <summary>Marks the routine that runs once at the end, before results, counters and tallies are read.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class FinishAttribute : Attribute;
