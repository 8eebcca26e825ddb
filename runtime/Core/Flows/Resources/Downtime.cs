namespace Compiled.Simulation;

/// <summary>What a failure, or a cut in capacity, does to the work in progress.</summary>
public enum Downtime
{
    /// <summary>The work stops at once, and resumes afterwards.</summary>
    Preempt,

    /// <summary>The work finishes, and then the whole time off begins. Later steps of a timetable shift.</summary>
    Wait,

    /// <summary>The work finishes, but the time off counts from when it was due.</summary>
    Ignore,
}
