namespace Compiled.Simulation;

/// <summary>What an entity's account calls a stretch of time.</summary>
public enum Booking
{
    /// <summary>Work that the customer pays for.</summary>
    ValueAdded,

    /// <summary>Other work, such as inspection or rework.</summary>
    NonValueAdded,

    /// <summary>Moving.</summary>
    Transfer,

    /// <summary>Any wait that is not a delay, and a delay while it stands still.</summary>
    Wait,

    /// <summary>A delay that names no booking.</summary>
    Other,
}
