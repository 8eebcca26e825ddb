using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>A belt or a roller track. Items get on and off at its stations, and never overlap or pass each other.</summary>
public sealed class Conveyor : QueueingFacility
{
    private readonly (string Name, double Position)[] stations;
    private ConveyorDesk? desk;
    private double speed;
    private bool isStopped;

    /// <summary>Makes a conveyor.</summary>
    /// <param name="length">Its length. The items on it are together no longer.</param>
    /// <param name="speed">Distance per unit of time.</param>
    /// <param name="itemLength">The room that an item takes, with its gap, unless it says otherwise.</param>
    /// <param name="accumulating">Whether items close up behind one that has stopped. If not, the whole belt stops with it.</param>
    /// <param name="stations">In order along it. Without any, it has an <c>Entry</c> at its start and an <c>Exit</c> at its end.</param>
    /// <param name="loop">Whether its end leads to its start.</param>
    public Conveyor(double length, double speed, double itemLength = 1, bool accumulating = true, IEnumerable<(string Name, double Position)>? stations = null, bool loop = false)
    {
        Length = length is > 0 and <= double.MaxValue ? length : throw Cells.Fault(Invariant($"A conveyor's length must be positive and finite, but is {length}."));
        (Speed, ItemLength, IsAccumulating, IsLoop) = (speed, Checked(itemLength), accumulating, loop);
        this.stations = [.. stations ?? (loop ? [("Entry", 0)] : [("Entry", 0), ("Exit", length)])];
        _ = this.stations.Length >= (loop ? 1 : 2) ? 0 : throw Cells.Fault("A conveyor needs a station to get on at and one to get off at.");
        for (int i = 0; i < this.stations.Length; i++)
        {
            (string name, double position) = this.stations[i];
            _ = IndexOf(name) != i ? throw Cells.Fault($"The conveyor has two stations '{name}'.")
                : (i == 0 ? position >= 0 : position > this.stations[i - 1].Position) && (loop ? position < length : position <= length) ? 0
                : throw Cells.Fault(Invariant($"The station '{name}' is at {position}. Each must lie beyond the one before it, and {(loop ? "below" : "within")} the conveyor's length of {length}."));
        }
    }

    /// <summary>Its length.</summary>
    public double Length { get; }

    /// <summary>The room that an item takes unless it says otherwise.</summary>
    public double ItemLength { get; }

    /// <summary>Whether items close up behind one that has stopped.</summary>
    public bool IsAccumulating { get; }

    /// <summary>Whether its end leads to its start.</summary>
    public bool IsLoop { get; }

    /// <summary>Distance per unit of time. A change applies at once.</summary>
    public double Speed
    {
        get => Read(speed);
        set => Change(Distances.CheckedSpeed(value), isStopped);
    }

    /// <summary>Whether <see cref="Stop"/> has stopped it.</summary>
    public bool IsStopped => Read(isStopped);

    /// <summary>The number of items on it.</summary>
    public int Count => Read(desk?.Count ?? 0);

    internal ReadOnlySpan<(string Name, double Position)> Stations => stations;

    /// <summary>Stops every item until <see cref="Restart()"/>. Items can still get on and off where there is room.</summary>
    public void Stop() => Change(speed, stops: true);

    /// <summary>Lets it run again.</summary>
    public void Restart() => Change(speed, stops: false);

    /// <summary>Waits for room at a station, and puts an item there, which stands until it is conveyed. Dispose the place to take it off.</summary>
    /// <param name="at">The station, if not the first.</param>
    /// <param name="length">The room that it takes, if not the usual.</param>
    /// <param name="priority">Lower gets on first.</param>
    public Flow<ConveyorPlace> Access(string? at = null, double? length = null, int priority = 0)
    {
        _ = Run;
        return desk!.Access(at is null ? 0 : IndexOf(at), Checked(length ?? ItemLength), priority);
    }

    /// <summary>Gets on, rides and gets off.</summary>
    public async Flow Carry(string? from = null, string? to = null, double? length = null)
    {
        using ConveyorPlace place = await Access(from, length);
        await place.Convey(to);
    }

    /// <summary>Where the front of each item is now, the farthest first. This takes time in proportion to their number.</summary>
    public IReadOnlyList<double> Positions() => desk?.Positions() ?? [];

    internal int IndexOf(string station)
    {
        for (int i = 0; i < stations.Length; i++)
        {
            if (string.Equals(stations[i].Name, station, StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        throw UnknownStation(station);
    }

    internal void RequireWay(int from, int to) =>
        _ = IsLoop || from <= to ? 0 : throw Cells.Fault($"'{stations[to].Name}' lies before '{stations[from].Name}' on {this}, which is no loop.");

    internal double Checked(double item) => item > 0 && item <= Length ? item
        : throw Cells.Fault(item > 0 ? Invariant($"An item of length {item} is longer than {(Name is null ? "its conveyor" : this)}, which has {Length}.") : Invariant($"An item's length must be positive, but is {item}."));

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new ConveyorDesk(joined, this);
        desk.SetSpeed(isStopped ? 0 : speed);
    }

    private protected override void Restart(double now)
    {
        base.Restart(now);
        desk!.Restart(now);
    }

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
        desk!.Report(sink, own, now);
        base.Report(sink, own, now);
    }

    private protected override void WriteState(TraceWriter trace, string own)
    {
        trace.Variable(own + ".Count", desk!.Count);
        base.WriteState(trace, own);
    }

    private SiteException UnknownStation(string station) => Cells.Fault($"{this} has no station '{station}'.{Spelling.Suggest(station, stations.Select(known => known.Name))}");

    private void Change(double newSpeed, bool stops)
    {
        (speed, isStopped) = (newSpeed, stops);
        desk?.SetSpeed(stops ? 0 : newSpeed);
    }
}
