namespace Compiled.Simulation;

/// <summary>Reports a count since the warm-up, which sets it to zero.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
public sealed class CounterAttribute : Attribute
{
    /// <summary>Whether the warm-up leaves the value alone. What is reported is then its growth since the warm-up, or since the start routine.</summary>
    public bool KeepsValue { get; set; }
}
