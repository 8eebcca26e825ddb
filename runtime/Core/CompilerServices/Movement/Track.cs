namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Where the items of a conveyor are. Only the first item between two stations has a position that is kept up. Any other is as far as the belt has carried it,
/// or closed up behind the first, whichever is less. So a step costs time per station, and none per item or per length.
/// </summary>
internal sealed class Track
{
    public const int None = -1;

    private readonly Stretch[] stretches;
    private readonly bool isLoop;
    private readonly bool accumulates;
    private double odometer;

    public Track(Conveyor conveyor)
    {
        (isLoop, accumulates) = (conveyor.IsLoop, conveyor.IsAccumulating);
        ReadOnlySpan<(string, double Position)> stations = conveyor.Stations;
        stretches = new Stretch[stations.Length];
        for (int i = 0; i < stations.Length; i++)
        {
            double end = i + 1 < stations.Length ? stations[i + 1].Position : isLoop ? conveyor.Length + stations[0].Position : double.PositiveInfinity;
            stretches[i] = new Stretch(stations[i].Position, end - stations[i].Position);
        }
    }

    /// <summary>How many items stand at stations.</summary>
    public int Standing { get; private set; }

    public bool IsHeldUp => !accumulates && Standing > 0;

    public double Odometer => odometer;

    /// <summary>The item that stands at a station.</summary>
    public int At(int station) => stretches[station].Standing.Id;

    public int After(int station) => station + 1 == stretches.Length ? 0 : station + 1;

    public void Advance(double distance)
    {
        odometer += distance;
        foreach (Stretch stretch in stretches)
        {
            stretch.Front = Math.Max(stretch.Front, Math.Min(Math.Min(stretch.Front + distance, stretch.Limit), stretch.Length));
        }
    }

    public void Stand(int station, int id, double length) => (stretches[station].Standing, Standing) = (new Item(id, length, 0), Standing + 1);

    public void Remove(int station) => (stretches[station].Standing, Standing) = (Item.Nothing, Standing - 1);

    /// <summary>Lets the item at a station move on.</summary>
    public void Depart(int station)
    {
        Stretch stretch = stretches[station];
        stretch.Front = stretch.Items.Count == 0 ? 0 : stretch.Front;
        stretch.Items.Enqueue(stretch.Last = stretch.Standing with { Entered = odometer });
        stretch.Load += stretch.Last.Length;
        Remove(station);
    }

    /// <summary>Stands the first item that has reached the end of its stretch at the station there, and gives that station.</summary>
    public int TryArrive(double slack)
    {
        for (int from = stretches.Length - 1; from >= 0; from--)
        {
            Stretch stretch = stretches[from];
            if (stretch.Items.Count > 0 && stretch.Front >= stretch.Length - slack && At(After(from)) == None)
            {
                Item first = stretch.Items.Dequeue();
                (stretch.Front, stretch.Load) = stretch.Items.TryPeek(out Item next) ? (Math.Min(odometer - next.Entered, stretch.Length - first.Length), stretch.Load - first.Length) : (0, 0);
                Stand(After(from), first.Id, first.Length);
                return After(from);
            }
        }

        return None;
    }

    /// <summary>Works out how far each stretch's first item can get, backwards from each item that stands.</summary>
    public void FindLimits()
    {
        int start = stretches.Length - 1;
        while (isLoop && start > 0 && At(After(start)) == None)
        {
            start--;
        }

        double bound = double.PositiveInfinity;
        for (int i = 0, from = start; i < stretches.Length; i++, from = from == 0 ? stretches.Length - 1 : from - 1)
        {
            Stretch stretch = stretches[from];
            Item ahead = stretches[After(from)].Standing;
            stretch.Limit = !accumulates ? double.PositiveInfinity : stretch.Length + (ahead.Id != None && (isLoop || After(from) > 0) ? -ahead.Length : bound);
            bound = stretch.Limit - stretch.Load;
        }
    }

    /// <summary>How far the belt must run for the next item to reach a station.</summary>
    public double ToNextArrival(double slack)
    {
        double least = double.PositiveInfinity;
        foreach (Stretch stretch in stretches)
        {
            least = stretch.Items.Count > 0 && stretch.Limit >= stretch.Length - slack ? Math.Min(least, stretch.Length - stretch.Front) : least;
        }

        return least;
    }

    /// <summary>How far the belt must run for there to be room at a station. Infinity means that something else must happen first.</summary>
    public double ToRoom(int station, double length, double slack)
    {
        double ahead = At(station) == None ? ToClear(station, slack) : double.PositiveInfinity;
        return ahead > slack ? ahead : GapBehind(station) >= length - slack ? 0 : double.PositiveInfinity;
    }

    public List<double> Positions(double run, double length)
    {
        var positions = new List<double>();
        foreach (Stretch stretch in stretches)
        {
            double limit = Math.Max(stretch.Front, Math.Min(stretch.Front + run, stretch.Limit));
            foreach (Item item in stretch.Items)
            {
                double front = stretch.Start + Math.Min(odometer + run - item.Entered, limit);
                positions.Add(isLoop && front >= length ? front - length : front);
                limit -= item.Length;
            }

            positions.AddRange(stretch.Standing.Id == None ? [] : [stretch.Start]);
        }

        return [.. positions.OrderDescending()];
    }

    // Until the tail of the nearest item ahead has passed the station.
    private double ToClear(int station, double slack)
    {
        double offset = 0;
        for (int i = 0, at = station; i < stretches.Length && double.IsFinite(offset); i++, at = After(at))
        {
            Stretch stretch = stretches[at];
            if (stretch.Standing.Id != None)
            {
                return offset - stretch.Standing.Length >= -slack ? 0 : double.PositiveInfinity;
            }

            if (stretch.Items.Count > 0)
            {
                double tail = offset + Math.Min(odometer - stretch.Last.Entered - stretch.Last.Length, stretch.Front - stretch.Load);
                return tail >= -slack ? 0 : offset + stretch.Limit - stretch.Load >= -slack ? -tail : double.PositiveInfinity;
            }

            offset += stretch.Length;
        }

        return 0;
    }

    // From the front of the nearest item behind to the station.
    private double GapBehind(int station)
    {
        double gap = 0;
        for (int i = 0, at = station; i < stretches.Length && (isLoop || at > 0); i++)
        {
            Stretch stretch = stretches[at = at == 0 ? stretches.Length - 1 : at - 1];
            gap += stretch.Length;
            if (stretch.Items.Count > 0 || stretch.Standing.Id != None)
            {
                return gap - (stretch.Items.Count > 0 ? stretch.Front : 0);
            }
        }

        return double.PositiveInfinity;
    }

    /// <param name="Id">The desk's number for it.</param>
    /// <param name="Length">It reaches this far back from its position.</param>
    /// <param name="Entered">The odometer when it left the last station.</param>
    private readonly record struct Item(int Id, double Length, double Entered)
    {
        public static readonly Item Nothing = new(None, 0, 0);
    }

    /// <summary>A station, and the way to the next. Positions count from the station.</summary>
    private sealed class Stretch(double start, double length)
    {
        public readonly double Start = start;
        public readonly double Length = length;
        public readonly Fifo<Item> Items = new();
        public Item Standing = Item.Nothing;
        public Item Last;

        /// <summary>The first item's position.</summary>
        public double Front;

        /// <summary>The farthest that the first can get while those that stand now do.</summary>
        public double Limit = double.PositiveInfinity;

        /// <summary>The items' lengths together.</summary>
        public double Load;
    }
}
