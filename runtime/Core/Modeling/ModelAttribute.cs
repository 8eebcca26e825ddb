namespace Compiled.Simulation;

/// <summary>Marks a partial class as a model, and sets its default run.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModelAttribute : Attribute
{
    /// <summary>The time at which a run ends. Without it, a run ends when it is stopped or has no event left.</summary>
    public double Until { get; set; } = double.PositiveInfinity;

    /// <summary>The time at which the statistics restart.</summary>
    public double Warmup { get; set; }

    /// <summary>A C# condition that ends the run. It is tested after each routine and its edges.</summary>
    public string? StopWhen { get; set; }

    /// <summary>When the activities are tried.</summary>
    public Scan Scan { get; set; }

    /// <summary>What the clock counts. <c>Seconds(x)</c>, <c>Hours(x)</c> and the like convert to it.</summary>
    public TimeUnit TimeUnit { get; set; }

    /// <summary>The length of a day, such as 8 for a working day.</summary>
    public double HoursPerDay { get; set; } = 24;
}
