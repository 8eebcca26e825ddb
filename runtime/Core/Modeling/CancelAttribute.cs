namespace Compiled.Simulation;

/// <summary>An edge that removes the earliest pending match of an event. With no match it does nothing.</summary>
/// <param name="event">The name of the event to cancel.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class CancelAttribute(string @event) : Attribute
{
    /// <summary>The name of the event to cancel.</summary>
    public string Event { get; } = @event;

    /// <summary>The condition, as a C# expression. True if left out.</summary>
    public string? If { get; set; }

    /// <summary>The arguments to match, as a C# argument list. Any arguments match if left out.</summary>
    public string? With { get; set; }

    /// <summary>Whether to remove every match.</summary>
    public bool All { get; set; }
}
