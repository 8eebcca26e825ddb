namespace Compiled.Simulation;

/// <summary>Marks a field that holds a module, or an array of them. What is missing is made before the start routine runs.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class PartAttribute : Attribute
{
    /// <summary>An array's length, as a C# expression. Without it, the field's initializer or the start routine makes the array.</summary>
    public string? Count { get; set; }
}
