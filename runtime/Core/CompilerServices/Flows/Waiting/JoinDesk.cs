namespace Compiled.Simulation.CompilerServices;

/// <summary>Waits for an entity to end.</summary>
internal sealed class JoinDesk : Desk
{
    private readonly Line unplaced;

    public JoinDesk(FlowRun run)
        : base(run, givesValue: false) => unplaced = new Line(this);

    public Flow EndOf(Frame entity, long number) => FlowOf(Tickets.Issue(unplaced, number, entity.Id));

    public void WakeAll(Line? joiners)
    {
        while (joiners is { First: not Ticket.None and int id })
        {
            joiners.Remove(id);
            Serve(id);
        }
    }

    public override void Withdraw(int id)
    {
        Tickets[id].Line!.Remove(id);
        Drop(id);
    }

    public override string Describe(int id) => $"the end of {Run.Frames[Tickets[id].Link]}";

    protected override void Arrive(Frame strand, int id)
    {
        Frame entity = Run.Frames[Tickets[id].Link];
        if (entity.Number != (long)Tickets[id].Amount)
        {
            Serve(id);
            return;
        }

        (Tickets[id].Line = entity.More.Joiners ??= new Line(this)).Append(id);
    }
}
