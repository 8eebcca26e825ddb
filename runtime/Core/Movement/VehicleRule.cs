namespace Compiled.Simulation;

/// <summary>Which of the idle vehicles a request gets. Of equals, it is the first.</summary>
public enum VehicleRule
{
    /// <summary>The one with the shortest way to the request.</summary>
    Nearest,

    /// <summary>The one with the longest.</summary>
    Farthest,

    /// <summary>The next after the one last chosen.</summary>
    Cyclic,

    /// <summary>The first.</summary>
    Preferred,

    /// <summary>Any, with equal chances.</summary>
    Random,
}

/// <summary>Which of the most urgent requests a vehicle takes when it is freed.</summary>
public enum RequestRule
{
    /// <summary>The nearest, and of those the oldest.</summary>
    Nearest,

    /// <summary>The oldest.</summary>
    Oldest,
}
