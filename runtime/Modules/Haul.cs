namespace Compiled.Simulation.Modules;

/// <summary>Has a fleet carry each item at <c>In</c> between two stations. It sends <c>PickedUp</c> when a vehicle has come, and <c>Out</c> on delivery.</summary>
[Module]
public sealed partial class Haul<T>
{
    /// <summary>The vehicles, which several parts can share. The parent's start routine sets it.</summary>
    public Fleet? Fleet { get; set; }

    /// <summary>The station at which items wait.</summary>
    [Parameter]
    public string From { get; set; } = "";

    /// <summary>The station that they go to.</summary>
    [Parameter]
    public string To { get; set; } = "";

    /// <summary>Lower is served first.</summary>
    [Parameter]
    public int Priority { get; set; }

    [Output]
    partial void PickedUp();

    [Output]
    partial void Out(T item);

    [Start]
    private void Begin() => _ = (Fleet ?? throw new InvalidOperationException("The part has no Fleet. Set it in the parent's start routine.")).Layout[From, To];

    [Input]
    private void In(T item) => Start(Trip(item), kind: "");

    private async Flow Trip(T item)
    {
        using Ride ride = await Fleet!.Request(From, Priority);
        PickedUp();
        await ride.Transport(To);
        Out(item);
    }
}
