namespace Compiled.Simulation;

/// <summary>Makes entities that run a flow method. Each property holds a C# expression.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class SourceAttribute : Attribute
{
    /// <summary>The time between arrivals. Without it or <see cref="Rate"/> there is one arrival.</summary>
    public string? Every { get; set; }

    /// <summary>A <see cref="Timetable"/> of arrivals per unit of time, for a Poisson process that follows it exactly.</summary>
    public string? Rate { get; set; }

    /// <summary>A factor on <see cref="Rate"/>.</summary>
    public string? Scale { get; set; }

    /// <summary>The time of the first arrival. It is 0 unless there is a <see cref="Rate"/>.</summary>
    public string? First { get; set; }

    /// <summary>The number of entities in each arrival.</summary>
    public string? Batch { get; set; }

    /// <summary>The most arrivals.</summary>
    public string? Limit { get; set; }

    /// <summary>The method's arguments, evaluated for each entity.</summary>
    public string? With { get; set; }

    /// <summary>The name under which its entities are reported, instead of the method's. This is plain text.</summary>
    public string? Kind { get; set; }
}
