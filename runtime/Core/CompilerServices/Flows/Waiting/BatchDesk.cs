namespace Compiled.Simulation.CompilerServices;

/// <summary>The members of a batch: those who collect, by key, and those who ride in a lot. A rider's priority is its place there.</summary>
internal sealed class BatchDesk<T> : Desk, IGives<Lot<T>>
{
    private readonly Batch<T> batch;
    private readonly bool isPermanent;
    private readonly KeyedLines collecting;
    private readonly Line unplaced;
    private readonly Stack<Load> spare = new();
    private RecordPool<(T Item, Load? Carried)> members;

    public BatchDesk(FlowRun run, Batch<T> batch, bool isPermanent)
        : base(run, givesValue: true) => (this.batch, this.isPermanent, collecting, unplaced) = (batch, isPermanent, new KeyedLines(this, 1), new Line(this));

    public Flow<Lot<T>> Request(T item, long key)
    {
        int id = Tickets.Issue(unplaced, link: members.Add((item, null)));
        Tickets[id].Rank = KeyedLines.RankOf(key);
        return FlowOf<Lot<T>>(id);
    }

    public Lot<T> Result(Frame strand)
    {
        (T item, Load? carried) = members.Peek(Tickets[strand.Ticket].Link);
        Drop(strand.Ticket);
        return new Lot<T>(item, carried);
    }

    public override void Withdraw(int id)
    {
        Tickets[id].Line!.Remove(id);
        if (!Tickets[id].Has(TicketFlags.Special))
        {
            batch.NoteExit(null);
            collecting.ForgetIfEmpty(KeyedLines.KeyOf(Tickets[id]));
        }

        Drop(id);
    }

    public override string Describe(int id) => Tickets[id].Has(TicketFlags.Special) ? $"the split of its lot of {batch}" : $"the rest of its lot at {batch}";

    protected override void Drop(int id)
    {
        members.Take(Tickets[id].Link);
        base.Drop(id);
    }

    protected override void Arrive(Frame strand, int id)
    {
        Line line = Tickets[id].Line = collecting[KeyedLines.KeyOf(Tickets[id])][0];
        line.Append(id);
        batch.NoteEntry();
        if (line.Count < batch.Size)
        {
            return;
        }

        Load load = spare.TryPop(out Load? used) ? used : new Load(this);
        while (line.First is not Ticket.None and int member)
        {
            line.Remove(member);
            batch.NoteExit(Tickets[member].Since);
            (Tickets[member].Priority, Tickets[member].Flags) = (load.Items.Count, TicketFlags.Special);
            load.Items.Add(members.Peek(Tickets[member].Link).Item);
            (Tickets[member].Line = load.Riders).Append(member);
        }

        collecting.ForgetIfEmpty(KeyedLines.KeyOf(Tickets[id]));

        // One that wins a race leaves its other queues, which must not serve one of the rest.
        Run.Service.Hold();
        Let(id, load, isCarrier: true);
        if (isPermanent)
        {
            LetRidersGo(load);
        }

        Run.Service.Resume();
    }

    private void LetRidersGo(Load load)
    {
        Run.Service.Hold();
        while (load.Riders.First is not Ticket.None and int id)
        {
            Let(id, load, isCarrier: false);
        }

        Run.Service.Resume();
    }

    private void Let(int id, Load load, bool isCarrier)
    {
        load.Riders.Remove(id);
        members.Take(Tickets[id].Link);
        Tickets[id].Link = members.Add((load.Items[Tickets[id].Priority], isCarrier ? load : null));
        Serve(id);
    }

    internal sealed class Load(BatchDesk<T> desk)
    {
        public List<T> Items { get; } = [];

        public Line Riders { get; } = new(desk);

        public int Version { get; private set; } = 1;

        public void Split()
        {
            desk.LetRidersGo(this);
            Items.Clear();
            Version++;
            desk.spare.Push(this);
        }
    }
}
