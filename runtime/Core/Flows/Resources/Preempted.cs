namespace Compiled.Simulation;

/// <summary>What happens to a holder whose units are taken away.</summary>
public enum Preempted
{
    /// <summary>It waits ahead of its equals, and its delay goes on with the time that was left.</summary>
    Resume,

    /// <summary>The same, but its delay begins anew.</summary>
    Restart,

    /// <summary>It loses them, and its wait throws a <see cref="FlowInterruptedException"/>.</summary>
    Interrupt,
}
