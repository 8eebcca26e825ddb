namespace Compiled.Simulation;

/// <summary>Marks an input that <c>--set</c> may change. It is applied after construction, before the start routine.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
public sealed class ParameterAttribute : Attribute;
