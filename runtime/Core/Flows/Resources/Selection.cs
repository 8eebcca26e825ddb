namespace Compiled.Simulation;

/// <summary>Which of its free members a set gives.</summary>
public enum Selection
{
    /// <summary>The first.</summary>
    Preferred,

    /// <summary>The next after the one last chosen.</summary>
    Cyclic,

    /// <summary>Any, with equal chances.</summary>
    Random,

    /// <summary>The one with the most free units, and of those the first.</summary>
    MostFree,
}
