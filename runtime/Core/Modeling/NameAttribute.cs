namespace Compiled.Simulation;

/// <summary>Gives a member another name in results, traces, messages and <c>--set</c>, such as one that C# does not allow.</summary>
/// <param name="name">The name to show.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
public sealed class NameAttribute(string name) : Attribute
{
    /// <summary>The name to show.</summary>
    public string Name { get; } = name;
}
