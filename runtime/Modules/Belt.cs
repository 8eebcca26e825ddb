namespace Compiled.Simulation.Modules;

/// <summary>A conveyor between two parts. It sends <c>Entered</c> when an item from <c>In</c> has found room, and one item through <c>Out</c> for each message at <c>Request</c>.</summary>
[Module]
public sealed partial class Belt<T>
{
    private readonly Gate end = new() { Reports = false };
    private Conveyor track = null!;
    private int requests;

    /// <summary>Its length.</summary>
    [Parameter]
    public double Length { get; set; } = 10;

    /// <summary>Distance per unit of time.</summary>
    [Parameter]
    public double Speed { get; set; } = 1;

    /// <summary>The room that an item takes.</summary>
    [Parameter]
    public double ItemLength { get; set; } = 1;

    /// <summary>Whether items close up behind one that waits at the end. If not, the whole belt stops.</summary>
    [Parameter]
    public bool Accumulating { get; set; } = true;

    [Output]
    partial void Entered();

    [Output]
    partial void Out(T item);

    [Start]
    private void Begin() => track = new Conveyor(Length, Speed, ItemLength, Accumulating);

    [Input]
    private void In(T item) => Start(Ride(item), kind: "");

    [Input]
    private void Request() => requests++;

    private async Flow Ride(T item)
    {
        using ConveyorPlace place = await track.Access();
        Entered();
        await place.Convey();
        await end.Until(() => requests > 0);
        requests--;
        Out(item);
    }
}
