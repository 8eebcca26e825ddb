namespace Compiled.Simulation;

/// <summary>Marks a partial method that sends a message. It is delivered once the calling routine and its edges have finished.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class OutputAttribute : Attribute;
