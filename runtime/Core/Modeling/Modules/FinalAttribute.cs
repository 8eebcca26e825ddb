namespace Compiled.Simulation;

/// <summary>Marks a member of a state enum as a state that is not meant to be left.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class FinalAttribute : Attribute;
