namespace Compiled.Simulation;

/// <summary>What one unit of a model's clock stands for.</summary>
public enum TimeUnit
{
    /// <summary>The model does not say.</summary>
    None,

    /// <summary>A thousandth of a second.</summary>
    Milliseconds,

    /// <summary>A second.</summary>
    Seconds,

    /// <summary>A minute.</summary>
    Minutes,

    /// <summary>An hour.</summary>
    Hours,

    /// <summary>A day of <see cref="ModelAttribute.HoursPerDay"/> hours.</summary>
    Days,
}
