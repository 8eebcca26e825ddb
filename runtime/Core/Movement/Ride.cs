using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>The use of a vehicle. Dispose it to free the vehicle where it is.</summary>
public readonly struct Ride : IDisposable
{
    private readonly Vehicle? vehicle;
    private readonly Grant grant;

    internal Ride(Vehicle vehicle, Grant grant) => (this.vehicle, this.grant) = (vehicle, grant);

    /// <summary>False if the request gave up.</summary>
    public bool Granted => vehicle is not null;

    /// <summary>The vehicle.</summary>
    public Vehicle Vehicle => vehicle ?? throw Cells.Fault("This request was not granted, so it has no vehicle. Test Granted first.");

    private Vehicle Held => grant.IsHeld || vehicle is null ? Vehicle : throw Cells.Fault($"{vehicle.Resource} has been freed, so this ride is over.");

    /// <summary>Drives the vehicle to a station, empty.</summary>
    public Flow Move(string to) => Drive(Held, to, Vehicle.Empty, Held.Fleet.EmptySpeed);

    /// <summary>Loads the vehicle, drives it to a station and unloads it.</summary>
    public async Flow Transport(string to)
    {
        (Resource resource, Fleet fleet) = (Held.Resource, Held.Fleet);
        if (fleet.LoadTime is { } load)
        {
            resource.SetState(Vehicle.Handling);
            await resource.Run.Delay(load(), Booking.Transfer);
        }

        await Drive(Held, to, Vehicle.Loaded, fleet.Speed);
        if (fleet.UnloadTime is { } unload)
        {
            resource.SetState(Vehicle.Handling);
            await resource.Run.Delay(unload(), Booking.Transfer);
        }

        resource.SetState(Vehicle.Empty);
    }

    /// <summary>Frees the vehicle, unless that has been done.</summary>
    public void Dispose() => grant.Dispose();

    private static async Flow Drive(Vehicle vehicle, string to, string state, double speed)
    {
        int station = vehicle.Fleet.Layout.IndexOf(to);
        double distance = vehicle.Fleet.Layout.Between(vehicle.At, station);
        vehicle.Resource.SetState(state);
        if (distance > 0)
        {
            await vehicle.Resource.Run.Delay(distance / speed, Booking.Transfer);
        }

        (vehicle.At, vehicle.Travelled) = (station, vehicle.Travelled + distance);
        vehicle.Resource.NoteChange();
    }
}
