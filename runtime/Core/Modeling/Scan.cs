namespace Compiled.Simulation;

/// <summary>When a model's activities are tried, and which of them.</summary>
public enum Scan
{
    /// <summary>When no event is left that is due now: all of them, in the order written, until none can begin.</summary>
    ThreePhase,

    /// <summary>The same scan after every single event.</summary>
    AfterEachEvent,

    /// <summary>After every event, only those that <c>ListX(...)</c> has named: in that order, one attempt each.</summary>
    CandidateList,
}
