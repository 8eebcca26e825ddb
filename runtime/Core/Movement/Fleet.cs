using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Vehicles that carry one load at a time between stations, and do not obstruct each other.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "Fleet is the simulation term.")]
public sealed class Fleet : QueueingFacility, IReadOnlyList<Vehicle>
{
    internal static readonly string[] States = [Vehicle.Loaded, Vehicle.Empty, Vehicle.Handling, "Idle"];

    private readonly Vehicle[] vehicles;
    private FleetDesk desk = null!;
    private double speed;
    private double? emptySpeed;

    /// <summary>Makes a fleet whose vehicles all begin at one station.</summary>
    public Fleet(Distances layout, int count, double speed, string home)
        : this(layout, speed, Enumerable.Repeat(home, Math.Max(0, count)))
    {
    }

    /// <summary>Makes a fleet with a vehicle at each of some stations.</summary>
    public Fleet(Distances layout, double speed, IEnumerable<string> homes)
    {
        (Layout, Speed) = (layout, speed);
        vehicles = [.. homes.Select((home, i) => new Vehicle(this, i, layout.IndexOf(home)))];
        _ = vehicles.Length > 0 ? 0 : throw Cells.Fault("A fleet needs at least one vehicle.");
    }

    /// <summary>Its stations.</summary>
    public Distances Layout { get; }

    /// <summary>Distance per unit of time. A change applies to the trips that begin after it.</summary>
    public double Speed { get => speed; set => speed = Distances.CheckedSpeed(value); }

    /// <summary>The speed without a load, if that differs.</summary>
    public double EmptySpeed { get => emptySpeed ?? speed; set => emptySpeed = Distances.CheckedSpeed(value); }

    /// <summary>The time to pick a load up.</summary>
    public Func<double>? LoadTime { get; set; }

    /// <summary>The time to put it down.</summary>
    public Func<double>? UnloadTime { get; set; }

    /// <summary>Which idle vehicle a request gets.</summary>
    public VehicleRule Vehicles { get; set; }

    /// <summary>Which waiting request a freed vehicle takes.</summary>
    public RequestRule Requests { get; set; }

    /// <summary>The number of vehicles.</summary>
    public int Count => vehicles.Length;

    /// <summary>How many are allocated.</summary>
    public int Busy => vehicles.Sum(static vehicle => vehicle.Resource.Busy);

    /// <summary>A vehicle.</summary>
    public Vehicle this[int index] => vehicles[index];

    /// <summary>Waits for a vehicle, and leaves it where it is. Dispose the ride to free it.</summary>
    /// <param name="at">The station at which it is wanted.</param>
    /// <param name="priority">Lower is served first.</param>
    /// <param name="patience">How long to wait. After that the ride is not granted.</param>
    public Flow<Ride> Allocate(string at, int priority = 0, double patience = double.PositiveInfinity)
    {
        _ = Run;
        return patience >= 0 ? desk.Request(Layout.IndexOf(at), priority, patience) : throw Resource.BadRequest(1, patience);
    }

    /// <summary>Waits for a vehicle, and then for its empty trip to a station. Dispose the ride to free it.</summary>
    /// <inheritdoc cref="Allocate" path="/param"/>
    public async Flow<Ride> Request(string at, int priority = 0, double patience = double.PositiveInfinity)
    {
        Ride ride = await Allocate(at, priority, patience);
        bool hasCome = !ride.Granted;
        try
        {
            if (!hasCome)
            {
                await ride.Move(at);
                hasCome = true;
            }
        }
        finally
        {
            (hasCome ? default : ride).Dispose();
        }

        return ride;
    }

    /// <summary>Requests a vehicle, rides it and frees it.</summary>
    public async Flow Carry(string from, string to, int priority = 0)
    {
        _ = Layout[from, to];
        using Ride ride = await Request(from, priority);
        await ride.Transport(to);
    }

    /// <inheritdoc/>
    public IEnumerator<Vehicle> GetEnumerator() => vehicles.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal int DrawBelow(int count) => Math.Min((int)Run.Engine.Streams.Named(desk.Stream ??= $"{Prefix}{Name}.Vehicles").Uniform(0, count), count - 1);

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new FleetDesk(joined, this);
    }

    private protected override void AdoptMembers(FlowRun joined, Part part, string own) =>
        Array.ForEach(vehicles, vehicle => vehicle.Resource.Adopt(joined, part, own, new Subscript(vehicle.Index)));

    private protected override void Restart(double now)
    {
        base.Restart(now);
        Array.ForEach(vehicles, vehicle => vehicle.Travelled = 0);
    }

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
        double ShareOf(string state) => vehicles.Average(vehicle => vehicle.Resource.Desk.Figures.ShareOf(state));
        double[] shares = Array.ConvertAll(States, ShareOf);
        sink.Figure(own, "Busy", shares[..^1].Sum() * Count);
        for (int i = 0; i < States.Length; i++)
        {
            sink.Figure(own, States[i], shares[i]);
        }

        sink.Figure(own, "Down", Math.Round(1 - shares.Sum(), 12) + 0.0);
        sink.Figure(own, "Distance", vehicles.Sum(vehicle => vehicle.Travelled));
        base.Report(sink, own, now);
        foreach (Vehicle vehicle in vehicles)
        {
            sink.Figure(vehicle.Resource.Name!, "Utilization", States[..^1].Sum(vehicle.Resource.Desk.Figures.ShareOf));
        }
    }
}
