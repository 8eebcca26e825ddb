namespace Compiled.Simulation.CompilerServices;

/// <summary>Gives vehicles to requests, which wait in a line per station. A ticket's link is its station, and once it is served its rank is its vehicle.</summary>
internal sealed class FleetDesk : Supply, IGives<Ride>
{
    private readonly Fleet fleet;
    private readonly Line?[] lines;
    private readonly List<int> occupied = [];
    private int next;

    public FleetDesk(FlowRun run, Fleet fleet)
        : base(run, givesValue: true)
    {
        (this.fleet, lines) = (fleet, new Line?[fleet.Layout.Stations.Count]);
        foreach (Vehicle vehicle in fleet)
        {
            vehicle.Resource.Desk.Dependent = this;
        }
    }

    public string? Stream { get; set; }

    public Flow<Ride> Request(int station, int priority, double patience)
    {
        int id = Tickets.Issue(lines[station] ??= new Line(this), 1, station);
        (Tickets[id].Priority, Tickets[id].Since) = (priority, patience);
        return FlowOf<Ride>(id);
    }

    public Ride Result(Frame strand)
    {
        int id = strand.Ticket;
        if (Tickets[id].Stage != TicketStage.Refused)
        {
            return new Ride(fleet[(int)Tickets[id].Rank], new Grant(Run, Tickets.TokenOf(id)));
        }

        Tickets.Return(id);
        return default;
    }

    public override int Candidate()
    {
        int vehicle = occupied.Count == 0 ? fleet.Count : NextIdle(0);
        (int best, double least) = (Ticket.None, 0);
        for (int i = 0; i < occupied.Count && vehicle < fleet.Count; i++)
        {
            int id = lines[occupied[i]]!.First;
            double way = fleet.Requests == RequestRule.Nearest && occupied.Count > 1 ? fleet.Layout.Between(fleet[vehicle].At, occupied[i]) : 0;
            (best, least) = best == Ticket.None || (Tickets[id].Priority == Tickets[best].Priority && way != least ? way < least : Tickets[id].Outranks(Tickets[best])) ? (id, way) : (best, least);
        }

        return best;
    }

    public override void Meet(int id)
    {
        Vehicle vehicle = fleet[Choose(Tickets[id].Link)];
        Leave(id, Tickets[id].Since);
        ResourceDesk desk = vehicle.Resource.Desk;
        (Tickets[id].Line, Tickets[id].Rank, next) = (desk.LineOf(null), vehicle.Index, vehicle.Index + 1);
        desk.Hold(id);
        desk.Mark(Vehicle.Empty);
        Run.Wake(Run.Frames[Tickets[id].Strand]);
    }

    public override void Settle()
    {
    }

    public override void Withdraw(int id)
    {
        Leave(id, null);
        Drop(id);
    }

    public override void GiveUp(int id)
    {
        Leave(id, Tickets[id].Since);
        Tickets[id].Stage = TicketStage.Refused;
    }

    public override string Describe(int id) => $"a vehicle of {fleet} at '{fleet.Layout.Stations[Tickets[id].Link]}'";

    protected override void Arrive(Frame strand, int id)
    {
        Tickets[id].Line!.Insert(id, isAhead: false);
        if (Tickets[id].Line!.Count == 1)
        {
            occupied.Add(Tickets[id].Link);
        }

        fleet.NoteEntry();
        ServeWaiters();
    }

    private void Leave(int id, double? since)
    {
        Tickets[id].Line!.Remove(id);
        if (Tickets[id].Line!.Count == 0)
        {
            occupied.Remove(Tickets[id].Link);
        }

        fleet.NoteExit(since);
    }

    private int NextIdle(int from)
    {
        while (from < fleet.Count && fleet[from].Resource.Desk.Free == 0)
        {
            from++;
        }

        return from;
    }

    private int Choose(int station)
    {
        (int best, int idle) = (NextIdle(0), 1);
        for (int other = NextIdle(best + 1); other < fleet.Count; other = NextIdle(other + 1))
        {
            best = fleet.Vehicles switch
            {
                VehicleRule.Nearest => WayOf(other, station) < WayOf(best, station),
                VehicleRule.Farthest => WayOf(other, station) > WayOf(best, station),
                VehicleRule.Cyclic => best < next && other >= next,
                VehicleRule.Random => fleet.DrawBelow(++idle) == 0,
                _ => false,
            } ? other : best;
        }

        return best;
    }

    private double WayOf(int vehicle, int station) => fleet.Layout.Between(fleet[vehicle].At, station);
}
