namespace Compiled.Simulation;

/// <summary>Marks the routine that runs at time 0, after the parameters are applied.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class StartAttribute : Attribute;
