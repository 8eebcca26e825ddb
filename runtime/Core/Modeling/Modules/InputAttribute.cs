namespace Compiled.Simulation;

/// <summary>Marks a method that runs when a message arrives. A partial method without a body only passes messages on.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class InputAttribute : Attribute
{
    /// <summary>Whether it may be left unconnected without a warning.</summary>
    public bool Optional { get; set; }
}
