namespace Compiled.Simulation;

/// <summary>Ends the wait of a flow that has been interrupted. If the flow does not catch it, the run fails.</summary>
public sealed class FlowInterruptedException : Exception
{
    internal FlowInterruptedException(object? cause, string what)
        : base($"{what}, and does not catch FlowInterruptedException.") => Cause = cause;

    /// <summary>What was given to <see cref="Entity.Interrupt"/>, or the resource at which it was preempted.</summary>
    public object? Cause { get; }
}
