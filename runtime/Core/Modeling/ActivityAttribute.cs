namespace Compiled.Simulation;

/// <summary>Marks a method as the beginning of an activity, which runs whenever a scan finds its condition true.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ActivityAttribute : Attribute
{
    /// <summary>When it can begin, as a C# expression. The method must use up what this tests.</summary>
    public string? If { get; set; }

    /// <summary>How long it lasts, as a C# expression that is evaluated after the method. Zero if left out.</summary>
    public string? Duration { get; set; }

    /// <summary>The name of the method that runs at its end.</summary>
    public string? End { get; set; }

    /// <summary>That method's arguments, as a C# argument list. If left out: the activity's own, if it takes them, and then the value that the activity returns.</summary>
    public string? With { get; set; }

    /// <summary>Makes a family: a C# range for each parameter, such as <c>0..Stations</c>, evaluated after the start routine.</summary>
    public string? Over { get; set; }

    /// <summary>The lower priority is tried first.</summary>
    public int Priority { get; set; }

    /// <summary>Its share in a random choice among the weighted activities that compete with it, as a C# expression.</summary>
    public string? Weight { get; set; }

    /// <summary>The name of the random stream that the duration's draws use, in place of one stream each.</summary>
    public string? Stream { get; set; }
}
