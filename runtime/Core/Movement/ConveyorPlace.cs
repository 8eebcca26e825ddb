using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>An item's room on a <see cref="Conveyor"/>. Dispose it to take the item off. One that is under way rides on, and leaves where it arrives.</summary>
public readonly struct ConveyorPlace : IDisposable
{
    private readonly ConveyorDesk? desk;
    private readonly int item;
    private readonly int version;

    internal ConveyorPlace(ConveyorDesk desk, int item, int version) => (this.desk, this.item, this.version) = (desk, item, version);

    /// <summary>Rides to a station, or else to the last. The item then stands there, in the way of others, until it is taken off or conveyed further.</summary>
    public Flow Convey(string? to = null) => desk?.IsOn(item, version) == true ? desk.Convey(item, version, to) : throw ConveyorDesk.Gone();

    /// <summary>Takes the item off, unless that has been done.</summary>
    public void Dispose()
    {
        if (desk?.IsOn(item, version) == true)
        {
            desk.Exit(item);
        }
    }
}
