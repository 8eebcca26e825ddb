namespace Compiled.Simulation;

/// <summary>Marks a partial class as a part that models and other modules can contain, connect and inherit from.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModuleAttribute : Attribute;
