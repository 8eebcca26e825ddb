namespace Compiled.Simulation.CompilerServices;

/// <summary>A line of strands that wait for conditions. A ticket's amount is the number of its test.</summary>
internal sealed class GateDesk : Desk
{
    private readonly Gate? owner;
    private readonly bool testsOnlyFirst;
    private readonly Line line;
    private bool isOpen;
    private bool isPasserKnown;
    private int alerts;

    public GateDesk(FlowRun run, Gate? owner, bool testsOnlyFirst)
        : base(run, givesValue: false) => (this.owner, this.testsOnlyFirst, line) = (owner, testsOnlyFirst, new Line(this));

    /// <summary>The first ticket that is not known to be false.</summary>
    public int Passer { get; private set; }

    public Flow Until(Question question) => FlowOf(Tickets.Issue(line, question.Test.Number, question.State));

    public void Alert()
    {
        (Passer, isPasserKnown) = (line.First, false);
        alerts++;
        if (!isOpen && line.Count > 0)
        {
            isOpen = true;
            Run.Conditions.Reopen(this);
        }
    }

    /// <summary>False if nobody can pass until the next alert.</summary>
    public bool FindPasser()
    {
        while (Passer != Ticket.None && !isPasserKnown)
        {
            (int id, int alertsBefore) = (Passer, alerts);
            bool holds = Holds(id);
            if (alerts == alertsBefore)
            {
                (isPasserKnown, Passer) = (holds, holds ? id : testsOnlyFirst ? Ticket.None : Tickets[id].Next);
            }
        }

        return isOpen = Passer != Ticket.None;
    }

    /// <summary>Takes the passer out, and gives its strand.</summary>
    public Frame LetPass()
    {
        int id = Passer;
        (Passer, isPasserKnown) = (Tickets[id].Next, false);
        Frame strand = Run.Frames[Tickets[id].Strand];
        Leave(id, hasPassed: true);
        return strand;
    }

    public override void Withdraw(int id)
    {
        bool mattered = id == Passer || (testsOnlyFirst && id == line.First);
        Leave(id, hasPassed: false);
        if (mattered)
        {
            Alert();
        }
    }

    public override string Describe(int id) => owner is null ? "a condition" : $"a condition at {owner}";

    protected override void Arrive(Frame strand, int id)
    {
        if (!(testsOnlyFirst && line.Count > 0) && Holds(id))
        {
            TestOf(id).Forget(Tickets[id].Link);
            Serve(id);
            return;
        }

        line.Append(id);
        owner?.NoteEntry();
    }

    protected override void Drop(int id)
    {
        TestOf(id).Forget(Tickets[id].Link);
        base.Drop(id);
    }

    private Test TestOf(int id) => Run.Conditions[Tickets[id].Units];

    private bool Holds(int id)
    {
        (Frame? running, int site) = (Run.Current, Run.Engine.Site);
        Frame waiter = Run.Current = Run.Frames[Tickets[id].Strand];
        Run.Engine.Site = Run.Frames[waiter.Innermost].Site;
        bool holds = TestOf(id).Holds(Tickets[id].Link, this);
        (Run.Current, Run.Engine.Site) = (running, site);
        return holds;
    }

    private void Leave(int id, bool hasPassed)
    {
        double since = Tickets[id].Since;
        line.Remove(id);
        Drop(id);
        owner?.NoteExit(hasPassed ? since : null);
    }
}
