namespace Compiled.Simulation;

/// <summary>An edge that schedules an event after the routine that carries it has run.</summary>
/// <param name="event">The name of the event to schedule.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ScheduleAttribute(string @event) : Attribute
{
    /// <summary>The name of the event to schedule.</summary>
    public string Event { get; } = @event;

    /// <summary>The delay, as a C# expression. Zero if left out.</summary>
    public string? After { get; set; }

    /// <summary>The condition, as a C# expression. True if left out.</summary>
    public string? If { get; set; }

    /// <summary>The event's arguments, as a C# argument list.</summary>
    public string? With { get; set; }

    /// <summary>Among events due at the same time, the lower priority runs first.</summary>
    public int Priority { get; set; }

    /// <summary>The name of the random stream that this edge's draws use, in place of one stream each.</summary>
    public string? Stream { get; set; }
}
