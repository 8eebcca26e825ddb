using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Sheets;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The stations of a layout, and how far or how long it is between them. It never changes, so runs can share it. Names ignore case.</summary>
public sealed class Distances
{
    private static readonly ConditionalWeakTable<MovementTables[], Distances> Loaded = [];

    private readonly Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> stations = [];
    private readonly List<Dictionary<int, double>> legs = [];
    private readonly Leg[] given;
    private readonly bool isNetwork;

    // From each station that has been asked about: the way to every other, and the station before that.
    private readonly Ways?[] ways;
    private Distances? network;

    /// <summary>Makes a table. An entry serves both directions, unless both are given.</summary>
    public Distances(params (string From, string To, double Length)[] table)
        : this(LegsOf(table, isOneWay: false), isNetwork: false)
    {
    }

    private Distances(Leg[] table, bool isNetwork)
    {
        (given, this.isNetwork) = LegRules.Contradiction(table) is (_, string why) ? throw Cells.Fault(why) : (table, isNetwork);
        foreach (Leg leg in table)
        {
            (int from, int to) = (Add(leg.From), Add(leg.To));
            legs[from][to] = leg.Length;
            _ = !leg.IsOneWay && legs[to].TryAdd(from, leg.Length);
        }

        ways = new Ways?[stations.Count];
    }

    /// <summary>In the order of their first mention.</summary>
    public IReadOnlyList<string> Stations => stations;

    /// <summary>The distance from one station to another. It is a fault if there is none.</summary>
    public double this[string from, string to] => Between(IndexOf(from), IndexOf(to));

    /// <summary>Makes a network, in which the distance is that of the shortest path.</summary>
    /// <param name="links">Those that can be used both ways.</param>
    /// <param name="oneWay">Those that cannot.</param>
    public static Distances Network(IEnumerable<(string From, string To, double Length)> links, IEnumerable<(string From, string To, double Length)>? oneWay = null) =>
        new([.. LegsOf(links, isOneWay: false), .. LegsOf(oneWay ?? [], isOneWay: true)], isNetwork: true);

    /// <summary>Reads a file: one that the build has taken in, since its name ends as in <c>plant.sim.xlsx</c>, or else a CSV file on disk.</summary>
    /// <param name="path">The file.</param>
    /// <param name="network">Whether its entries are the links of a network.</param>
    public static Distances Load(string path, bool network = false)
    {
        Distances table = Loaded.GetValue(MovementFiles.Load(path), sheets => new Distances([.. sheets.SelectMany(sheet => sheet.Legs)], isNetwork: false));
        return table.given.Length == 0 ? throw Cells.Fault($"{path} has no distances. They need the columns From, To and Distance, or a matrix with the stations down its side and across its top.")
            : network ? table.network ??= new Distances(table.given, isNetwork: true)
            : table;
    }

    /// <summary>A station's index in <see cref="Stations"/>. It is a fault if there is none.</summary>
    public int IndexOf(string station) => numbers.TryGetValue(station, out int number) ? number : throw Cells.Fault(LegRules.Unknown(station, stations));

    /// <summary>The stations on the way from one to another, both included.</summary>
    public IReadOnlyList<string> Path(string from, string to)
    {
        (int first, int last) = (IndexOf(from), IndexOf(to));
        _ = Between(first, last);
        List<string> path = [stations[last]];
        for (int at = last; at != first; path.Add(stations[at]))
        {
            at = WaysFrom(first).Before[at];
        }

        path.Reverse();
        return path;
    }

    /// <summary>Travels from one station to another, with no vehicle and no queue. In a table of times, leave the speed at 1.</summary>
    public Flow Route(string from, string to, double speed = 1) => Sim.Delay(this[from, to] / CheckedSpeed(speed), Booking.Transfer);

    internal static double CheckedSpeed(double speed) => speed is > 0 and <= double.MaxValue ? speed : throw Cells.Fault(Invariant($"A speed must be positive and finite, but is {speed}."));

    internal double Between(int from, int to) => WaysFrom(from).Lengths[to] is <= double.MaxValue and double length ? length
        : throw Cells.Fault(isNetwork ? $"No path leads from '{stations[from]}' to '{stations[to]}'." : $"The distance from '{stations[from]}' to '{stations[to]}' is missing.");

    private static Leg[] LegsOf(IEnumerable<(string From, string To, double Length)> table, bool isOneWay) => [.. table.Select(leg => leg.Length is >= 0 and <= double.MaxValue
        ? new Leg(leg.From, leg.To, leg.Length, isOneWay, 0, 0)
        : throw Cells.Fault(Invariant($"The distance from '{leg.From}' to '{leg.To}' must be finite and not negative, but is {leg.Length}.")))];

    private int Add(string station)
    {
        if (numbers.TryAdd(station, stations.Count))
        {
            stations.Add(station);
            legs.Add([]);
        }

        return numbers[station];
    }

    private Ways WaysFrom(int from) => Volatile.Read(ref ways[from]) ?? Search(from);

    // Dijkstra's method. A table stops after the first step.
    private Ways Search(int from)
    {
        var found = new Ways(new double[stations.Count], new int[stations.Count]);
        Array.Fill(found.Lengths, double.PositiveInfinity);
        var open = new PriorityQueue<int, double>([(from, found.Lengths[from] = 0)]);
        while (open.TryDequeue(out int at, out double sofar) && (isNetwork || at == from))
        {
            foreach ((int next, double length) in legs[at].Where(leg => sofar + leg.Value < found.Lengths[leg.Key]))
            {
                found.Before[next] = at;
                open.Enqueue(next, found.Lengths[next] = sofar + length);
            }
        }

        Volatile.Write(ref ways[from], found);
        return found;
    }

    private sealed record Ways(double[] Lengths, int[] Before);
}
