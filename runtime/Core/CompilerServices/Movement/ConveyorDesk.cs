namespace Compiled.Simulation.CompilerServices;

/// <summary>Runs a conveyor with one timer, and lets items on. A ticket's amount is its item's length. Its link is its station, and then its item.</summary>
internal sealed class ConveyorDesk : Desk, IGives<ConveyorPlace>
{
    private readonly Conveyor conveyor;
    private readonly Track track;
    private readonly Line[] entries;
    private readonly Riders riders;
    private readonly StateTimer timer;
    private readonly Stack<int> spare = new();
    private readonly Tally times = new();
    private readonly int kind;
    private readonly int site;
    private Item[] items = [];
    private Level count;
    private Level occupied;
    private Level halted;
    private Level blocked;
    private double speed;
    private double updated;
    private double due = double.PositiveInfinity;
    private bool isUpdating;

    public ConveyorDesk(FlowRun run, Conveyor conveyor)
        : base(run, givesValue: true)
    {
        (this.conveyor, track, riders, site) = (conveyor, new Track(conveyor), new Riders(this), run.Engine.Site);
        entries = [.. Enumerable.Range(0, conveyor.Stations.Length).Select(_ => new Line(this))];
        kind = run.Hub.AddKind(new Alarm(), this);
        timer = new StateTimer(ref run.Engine, [kind]);
        count = occupied = halted = blocked = new Level(run.ObservedFrom);
    }

    public int Count => (int)count.Value;

    private double Pace => track.IsHeldUp ? 0 : speed;

    // What rounding can add to a distance: that of the lengths, of the odometer and of the clock.
    private double Slack => (1e-12 * conveyor.Length) + (1e-15 * (track.Odometer + (speed * Run.Now)));

    public static SiteException Gone() => Cells.Fault("This item is not on the conveyor any more.");

    public bool IsOn(int item, int version) => items[item].Version == version;

    public Flow<ConveyorPlace> Access(int station, double length, int priority)
    {
        int id = Tickets.Issue(entries[station], length, station);
        Tickets[id].Priority = priority;
        return FlowOf<ConveyorPlace>(id);
    }

    public Flow Convey(int item, int version, string? to) => riders.Request(item, version, to is null ? entries.Length - 1 : conveyor.IndexOf(to));

    public ConveyorPlace Result(Frame strand)
    {
        int item = Tickets[strand.Ticket].Link;
        Drop(strand.Ticket);
        return new ConveyorPlace(this, item, items[item].Version);
    }

    public void Exit(int item)
    {
        CatchUp();
        ref Item leaving = ref items[item];
        (leaving.Version, leaving.IsAbandoned) = (leaving.Version + 1, true);
        leaving.Owner.NoteRiding(conveyor, -1);
        if (leaving.Destination == Track.None)
        {
            TakeOff(item);
        }

        Update();
    }

    public void SetSpeed(double newSpeed)
    {
        CatchUp();
        speed = newSpeed;
        Update();
    }

    public List<double> Positions() => track.Positions(Pace * (Run.Now - updated), conveyor.Length);

    public void Restart(double now)
    {
        count.Restart(now);
        occupied.Restart(now);
        halted.Restart(now);
        blocked.Restart(now);
        times.Reset();
    }

    public void Report(StatisticsSink sink, string name, double now)
    {
        sink.Figure(name, "Count", count.Closed(now));
        sink.Figure(name, "Utilization", occupied.Closed(now).MeanFrom(Run.ObservedFrom) / conveyor.Length);
        sink.Figure(name, "Blocked", blocked.Closed(now));
        sink.Figure(name, "Stopped", halted.Closed(now));
        sink.Figure(name, "Time", times);
    }

    public override void Withdraw(int id)
    {
        CatchUp();
        Tickets[id].Line!.Remove(id);
        conveyor.NoteExit(null);
        Drop(id);
        Update();
    }

    public override string Describe(int id) => $"room at '{conveyor.Stations[Tickets[id].Link].Name}' on {conveyor}";

    protected override void Arrive(Frame strand, int id)
    {
        CatchUp();
        Tickets[id].Line!.Insert(id, isAhead: false);
        conveyor.NoteEntry();
        Update();
    }

    private void CatchUp()
    {
        if (Run.Now > updated)
        {
            track.Advance(Pace * (Run.Now - updated));
            updated = Run.Now;
        }
    }

    // Serving one waiter can withdraw another, which the loop then sees.
    private void Update()
    {
        if (isUpdating)
        {
            return;
        }

        isUpdating = true;
        double slack = Slack;
        double toRoom;
        do
        {
            while (track.TryArrive(slack) is not Track.None and int station)
            {
                Reach(station);
            }

            track.FindLimits();
        }
        while (TryAdmit(slack, out toRoom));

        isUpdating = false;
        Arm(Pace > 0 ? Run.Now + (Math.Min(toRoom, track.ToNextArrival(slack)) / Pace) : double.PositiveInfinity);
        blocked.Set(track.Standing > 0 ? 1 : 0, Run.Now);
        halted.Set(speed == 0 ? 1 : 0, Run.Now);
        conveyor.NoteChange();
    }

    private void Arm(double time)
    {
        if (time != due)
        {
            timer.Stop(ref Run.Engine);
            timer.StartUntil(ref Run.Engine, kind, due = time, 0, site);
        }
    }

    private void Reach(int station)
    {
        int item = track.At(station);
        ref Item arrival = ref items[item];
        arrival.Station = station;
        if (arrival.Destination != station)
        {
            track.Depart(station);
            return;
        }

        (int rider, arrival.Rider, arrival.Destination) = (arrival.Rider, Ticket.None, Track.None);
        if (arrival.IsAbandoned)
        {
            TakeOff(item);
        }

        riders.Let(rider);
    }

    private bool TryAdmit(double slack, out double toRoom)
    {
        (int best, toRoom) = (Ticket.None, double.PositiveInfinity);
        for (int station = 0; station < entries.Length; station++)
        {
            if (entries[station].First is not Ticket.None and int id && occupied.Value + Tickets[id].Amount <= conveyor.Length + slack)
            {
                double distance = track.ToRoom(station, Tickets[id].Amount, slack);
                (best, toRoom) = (distance == 0 && (best == Ticket.None || Tickets[id].Outranks(Tickets[best])) ? id : best, Math.Min(toRoom, distance));
            }
        }

        if (best != Ticket.None)
        {
            PutOn(best);
        }

        return best != Ticket.None;
    }

    private void PutOn(int id)
    {
        if (spare.Count == 0)
        {
            Grow();
        }

        ref Ticket ticket = ref Tickets[id];
        int item = spare.Pop();
        items[item] = new Item { Version = items[item].Version, Length = ticket.Amount, Station = ticket.Link, Destination = Track.None, Since = Run.Now, Owner = Run.Frames[ticket.Strand].Entity };
        items[item].Owner.NoteRiding(conveyor, 1);
        track.Stand(ticket.Link, item, ticket.Amount);
        Observe(1, ticket.Amount);
        ticket.Line!.Remove(id);
        ticket.Link = item;
        conveyor.NoteExit(ticket.Since);
        Serve(id);
    }

    private void Grow()
    {
        int used = items.Length;
        Array.Resize(ref items, Math.Max(8, 2 * used));
        for (int item = items.Length - 1; item >= used; item--)
        {
            spare.Push(item);
        }
    }

    private void TakeOff(int item)
    {
        track.Remove(items[item].Station);
        times.Add(Run.Now - items[item].Since);
        Observe(-1, -items[item].Length);
        spare.Push(item);
    }

    private void Observe(int added, double length)
    {
        count.Set(count.Value + added, Run.Now);
        occupied.Set(Count == 0 ? 0 : occupied.Value + length, Run.Now);
    }

    private struct Item
    {
        public Entity Owner;
        public double Length;
        public double Since;
        public int Version;

        /// <summary>The last that it has reached.</summary>
        public int Station;

        /// <summary>None while it stands.</summary>
        public int Destination;

        /// <summary>The ticket of the flow that waits for its arrival.</summary>
        public int Rider;
        public bool IsAbandoned;
    }

    /// <summary>Those who ride. A ticket's link is its item, its priority that item's version, and its amount the destination.</summary>
    private sealed class Riders : Desk
    {
        private readonly ConveyorDesk belt;
        private readonly Line line;

        public Riders(ConveyorDesk belt)
            : base(belt.Run, givesValue: false) => (this.belt, line) = (belt, new Line(this));

        public override Booking Booking => Booking.Transfer;

        public Flow Request(int item, int version, int destination)
        {
            int id = Tickets.Issue(line, destination, item);
            Tickets[id].Priority = version;
            return FlowOf(id);
        }

        public void Let(int id)
        {
            if (id != Ticket.None)
            {
                Serve(id);
            }
        }

        public override void Withdraw(int id)
        {
            belt.items[Tickets[id].Link].Rider = Ticket.None;
            Drop(id);
        }

        public override string Describe(int id) => $"its item to reach '{belt.conveyor.Stations[Tickets[id].Units].Name}' on {belt.conveyor}";

        protected override void Arrive(Frame strand, int id)
        {
            int destination = Tickets[id].Units;
            ref Item item = ref belt.items[Tickets[id].Link];
            _ = item.Version != Tickets[id].Priority ? throw Gone() : item.Rider == Ticket.None ? 0 : throw Cells.Fault("Another flow is conveying this item.");
            bool stands = item.Destination == Track.None;
            belt.conveyor.RequireWay(stands ? item.Station : belt.track.After(item.Station), destination);
            if (stands && destination == item.Station && !belt.conveyor.IsLoop)
            {
                Serve(id);
                return;
            }

            belt.CatchUp();
            (item.Destination, item.Rider) = (destination, id);
            if (stands)
            {
                belt.track.Depart(item.Station);
            }

            belt.Update();
        }
    }

    private sealed class Alarm : Handler
    {
        public override void Run(object part, int handle)
        {
            var belt = (ConveyorDesk)part;
            Hub hub = belt.Run.Hub;
            hub.Engine.Site = belt.site;
            hub.Trace?.InPart(hub.LayerOf(belt.site).Part.Prefix).BeginRow(hub.Engine.Now, belt.conveyor.Name ?? nameof(Conveyor));
            belt.timer.Expire();
            belt.due = double.PositiveInfinity;
            belt.CatchUp();
            belt.Update();
            hub.AfterRoutine();
        }
    }
}
