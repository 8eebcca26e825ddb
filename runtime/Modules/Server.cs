namespace Compiled.Simulation.Modules;

/// <summary>Identical servers. Each sends <c>Ready</c> when it is free, takes an item at <c>In</c>, and sends it through <c>Out</c> when it is done.</summary>
[Module]
public partial class Server<T>
{
    [TimeAverage] private int Busy;
    [Counter] private long Completed;
    private readonly RandomStream service = new();

    /// <summary>The mean time of one service.</summary>
    [Parameter]
    public double MeanService { get; set; } = 1;

    /// <summary>How many items can be served at once.</summary>
    [Parameter]
    public int Servers { get; set; } = 1;

    /// <summary>The time that an item takes: exponential, unless it is overridden.</summary>
    protected virtual double ServiceTime(T item, RandomStream random) => random.Exp(MeanService);

    [Output]
    partial void Ready();

    [Output]
    partial void Out(T item);

    [Start]
    private void Begin()
    {
        for (int i = 0; i < Servers; i++)
        {
            Ready();
        }
    }

    [Input, Schedule(nameof(Complete), After = "ServiceTime(item, service)", With = "item")]
    private void In(T item) =>
        Busy = Busy < Servers ? Busy + 1 : throw new InvalidOperationException("An item has arrived although no server is free. Put a buffer in front, and connect Ready to its Request.");

    [Event]
    private void Complete(T item)
    {
        Busy--;
        Completed++;
        Ready();
        Out(item);
    }
}
