namespace Compiled.Simulation.CompilerServices;

/// <summary>Serves the requests for sets and for several resources. The holdings of one form a ring with its header.</summary>
internal sealed class GroupDesk : Desk, IGives<Grant>
{
    private readonly Line unplaced;
    private readonly List<GroupRequest> requests = [];
    private readonly Stack<int> spare = new();

    public GroupDesk(FlowRun run)
        : base(run, givesValue: true) => unplaced = new Line(this);

    public Flow<Grant> Request(ReadOnlySpan<Claim> claims, Allocation rule, int priority, double patience, double rank, ResourceQueue? queue)
    {
        if (!spare.TryPop(out int number))
        {
            number = requests.Count;
            requests.Add(new GroupRequest(Run));
        }

        int id = Tickets.Issue(unplaced, link: number);
        GroupRequest request = requests[number];
        (request.Header, request.Rule, request.Queue, request.Met) = (id, rule, queue, 0);
        (Tickets[id].Priority, Tickets[id].Since, Tickets[id].Rank, Tickets[id].Sibling) = (priority, patience, rank, id);
        foreach (Claim claim in claims)
        {
            claim.RequirePossible(claims);
            request.Parts.Add(new(claim));
        }

        return FlowOf<Grant>(id);
    }

    public Grant Result(Frame strand)
    {
        (int id, int first) = (strand.Ticket, Tickets[strand.Ticket].Sibling);
        Grant grant = Tickets[id].Stage == TicketStage.Refused ? default : new Grant(Run, Tickets.TokenOf(id));
        if (first == id)
        {
            Tickets.Return(id);
        }

        return grant;
    }

    public bool CanMeet(int place)
    {
        GroupRequest request = requests[Tickets[place].Link];
        (int first, int end) = request.ClaimsWith(place);
        return request.Assign(first, first, end, isFinal: false);
    }

    public void Meet(int place)
    {
        GroupRequest request = requests[Tickets[place].Link];
        (int first, int end) = request.ClaimsWith(place);
        request.Assign(first, first, end, isFinal: true);
        Run.Service.Hold();
        for (int claim = first; claim < end; claim++)
        {
            Close(request, claim, request[claim].Chosen, Tickets[place].Since);
        }

        request.Met += end - first;
        Proceed(request);
        Run.Service.Resume();
    }

    /// <summary>Releases all that is left of a grant, as one change.</summary>
    public void Release(int header)
    {
        Run.Service.Hold();
        for (bool isLast = Tickets[header].Sibling == header; !isLast;)
        {
            int id = Tickets[header].Sibling;
            isLast = Tickets[id].Sibling == header;
            Holdings.DeskOf(Tickets[id]).Release(id);
        }

        Run.Service.Resume();
    }

    /// <summary>Takes a holding out of its ring. A grant ends with its last.</summary>
    public void Unlink(int id)
    {
        int before = id;
        while (Tickets[before].Sibling != id)
        {
            before = Tickets[before].Sibling;
        }

        Tickets[before].Sibling = Tickets[id].Sibling;
        if (Tickets[before] is { Stage: TicketStage.Served } header && header.Sibling == before)
        {
            Tickets.Return(before);
        }
    }

    public override void Withdraw(int id)
    {
        Abandon(id, null);
        Tickets.Return(id);
    }

    public override void GiveUp(int id)
    {
        Abandon(id, Tickets[id].Since);
        Tickets[id].Stage = TicketStage.Refused;
    }

    public override string Describe(int id) => string.Join(" and ", requests[Tickets[id].Link].Parts.Where(part => part.IsOpen).Select(part => part.Claim));

    protected override void Drop(int id)
    {
        Free(id);
        base.Drop(id);
    }

    protected override void Arrive(Frame strand, int id)
    {
        GroupRequest request = requests[Tickets[id].Link];
        ResourceQueue? queue = request.Queue;
        queue?.NoteEntry();
        Run.Service.Hold();
        for (int claim = 0; claim < request.Parts.Count && request.Rule != Allocation.Sequential; claim++)
        {
            Open(request, claim);
        }

        Proceed(request);
        Run.Service.Resume();
        if (strand.State == StrandState.Arriving && queue?.IsOverLimit == true)
        {
            strand.State = StrandState.Running;
            Abandon(id, null);
            Tickets[id].Stage = TicketStage.Refused;
        }
    }

    private void Proceed(GroupRequest request)
    {
        if (request.Met == request.Parts.Count)
        {
            request.Queue?.NoteExit(Tickets[request.Header].Since);
            Free(request.Header);
            Serve(request.Header);
        }
        else if (request.Rule == Allocation.Sequential)
        {
            Open(request, request.Met);
        }
    }

    private void Open(GroupRequest request, int number)
    {
        Claim claim = request[number].Claim;
        (request[number].FirstPlace, request[number].IsOpen) = (request.Places.Count, true);
        claim.Set?.NoteEntry();
        for (int member = 0; member < claim.Choices; member++)
        {
            ResourceDesk desk = claim[member].Desk;
            int id = Tickets.Issue(desk.LineOf(request.Queue), claim.Units, Tickets[request.Header].Link);
            ref Ticket place = ref Tickets[id];
            ref Ticket header = ref Tickets[request.Header];
            (place.Strand, place.Priority, place.Rank, place.Since) = (header.Strand, header.Priority, header.Rank, Run.Now);
            (place.Stage, place.Flags) = (TicketStage.Queued, TicketFlags.InGroup);
            request.Places.Add(id);
            desk.Enqueue(id);
            desk.ServeWaiters();
        }
    }

    /// <param name="request">It is waiting.</param>
    /// <param name="number">One of its open claims.</param>
    /// <param name="chosen">The member that meets it, or -1 if it is given up.</param>
    /// <param name="since">Null if the wait does not count.</param>
    private void Close(GroupRequest request, int number, int chosen, double? since)
    {
        Claim claim = request[number].Claim;
        request[number].IsOpen = false;
        claim.Set?.NoteExit(since, chosen);
        for (int member = 0; member < claim.Choices; member++)
        {
            (ResourceDesk desk, int id) = (claim[member].Desk, request.Places[request[number].FirstPlace + member]);
            desk.Dequeue(id, member == chosen || claim.Set is null ? since : null);
            desk.Figures.Reneged += chosen < 0 && since is not null ? 1 : 0;
            if (member == chosen && claim.MovesTo is null)
            {
                desk.Hold(id);
                (Tickets[id].Sibling, Tickets[request.Header].Sibling) = (Tickets[request.Header].Sibling, id);
            }
            else
            {
                Tickets.Return(id);
            }

            desk.ServeWaiters();
        }

        if (chosen >= 0)
        {
            claim.Move();
        }
    }

    private void Abandon(int id, double? since)
    {
        GroupRequest request = requests[Tickets[id].Link];
        Run.Service.Hold();
        for (int claim = 0; claim < request.Parts.Count; claim++)
        {
            if (request[claim].IsOpen)
            {
                Close(request, claim, -1, since);
            }
        }

        request.Queue?.NoteExit(since);
        Free(id);
        Release(id);
        Run.Service.Resume();
    }

    private void Free(int header)
    {
        requests[Tickets[header].Link].Parts.Clear();
        requests[Tickets[header].Link].Places.Clear();
        spare.Push(Tickets[header].Link);
    }
}
