namespace Compiled.Simulation.CompilerServices;

/// <summary>The run in progress on this thread, for code that has no reference to its model.</summary>
internal sealed class RunContext(IModel model, StreamSet streams)
{
    [ThreadStatic]
    private static RunContext? current;

    /// <summary>Set by the runner for the length of a replication, and put back after it.</summary>
    public static RunContext? Current
    {
        get => current;
        set => current = value;
    }

    public static RunContext Required => current ?? throw new InvalidOperationException(
        "The clock and the random streams exist only while a model runs, on the thread that runs it. " +
        "Move this code out of the constructor or field initializer and into the [Start] routine.");

    public IModel Model { get; } = model;

    public StreamSet Streams { get; } = streams;

    /// <summary>Those that every tally keeps.</summary>
    public double[] Quantiles { get; init; } = [];

    /// <summary>Null until a flow has asked.</summary>
    public FlowRun? Flows { get; set; }

    /// <summary>Those of the part that is running.</summary>
    public StreamSet StreamsOfPart => Model.Engine.Hub?.LayerOf(Model.Engine.Site).Part.Streams ?? Streams;
}
