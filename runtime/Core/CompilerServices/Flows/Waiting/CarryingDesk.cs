namespace Compiled.Simulation.CompilerServices;

/// <summary>A desk whose tickets each carry a value, which is what the wait gives unless it is changed.</summary>
internal class CarryingDesk<T> : Desk, IGives<T>
{
    private RecordPool<ValueTuple<T>> values;

    /// <param name="run">The run.</param>
    /// <param name="owner">Null if the line is not observed.</param>
    /// <param name="givesValue">Whether its flows do.</param>
    public CarryingDesk(FlowRun run, QueueingFacility? owner, bool givesValue = true)
        : base(run, givesValue) => (Owner, Line) = (owner, new Line(this));

    public QueueingFacility? Owner { get; }

    public Line Line { get; }

    /// <summary>Changes whenever the line does.</summary>
    public int Changes { get; private set; }

    public Flow Request(T value, double amount = 0) => FlowOf(Tickets.Issue(Line, amount, values.Add(new(value))));

    public T ValueOf(int id) => ((CarryingDesk<T>)Tickets[id].Line!.Desk).values.Peek(Tickets[id].Link).Item1;

    public void SetValue(int id, T value)
    {
        values.Take(Tickets[id].Link);
        Tickets[id].Link = values.Add(new(value));
    }

    public T Result(Frame strand)
    {
        T value = ValueOf(strand.Ticket);
        Drop(strand.Ticket);
        return value;
    }

    public void Enter(int id)
    {
        Changes++;
        Line.Append(id);
        Owner?.NoteEntry();
    }

    public void Leave(int id, bool counts)
    {
        Changes++;
        Line.Remove(id);
        Owner?.NoteExit(counts ? Tickets[id].Since : null);
    }

    /// <summary>Ends the wait of a ticket in the line.</summary>
    public void Let(int id)
    {
        Leave(id, counts: true);
        if (!GivesValue)
        {
            values.Take(Tickets[id].Link);
        }

        Serve(id);
    }

    /// <summary>Moves a waiter, with its value, to the end of another desk's line.</summary>
    public void Transfer(int id, CarryingDesk<T> other)
    {
        Leave(id, counts: true);
        (Tickets[id].Line, Tickets[id].Since) = (other.Line, Run.Now);
        Tickets[id].Link = other.values.Add(values.Take(Tickets[id].Link));
        other.Enter(id);
    }

    public override void Withdraw(int id)
    {
        Leave(id, counts: false);
        Drop(id);
    }

    public override string Describe(int id) => Owner?.ToString() ?? "a batch";

    protected override void Arrive(Frame strand, int id) => Enter(id);

    // The ticket may have been transferred since its flow was made.
    protected override void Drop(int id)
    {
        ((CarryingDesk<T>)Tickets[id].Line!.Desk).values.Take(Tickets[id].Link);
        base.Drop(id);
    }
}
