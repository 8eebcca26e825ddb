namespace Compiled.Simulation.CompilerServices;

/// <summary>What few strands need. It stays with its frame in the pool.</summary>
internal sealed class StrandExtras
{
    /// <summary>How many of its holdings are taken away or down.</summary>
    public int Suspensions;

    /// <summary>What is left of a paused delay.</summary>
    public double Remaining;

    /// <summary>Whether the first of the interrupts has cut a wait short, and is thrown when the strand goes on.</summary>
    public bool ThrowsOnResuming;

    /// <summary>The name of a flow that the runtime has started.</summary>
    public string? Label;
    public Queue<Exception>? Interrupts;

    /// <summary>Those who wait for it to end.</summary>
    public Line? Joiners;
    public Account? Account;

    /// <summary>How many items it has on conveyors, and the last of those that it got on.</summary>
    public (int Count, Facility? Conveyor) Riding;
}
