using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A wait for the first of several flows, or for all of them. Each has a <see cref="Branch"/>.</summary>
internal abstract class Race : Desk
{
    private readonly List<Flow> flows = [];
    private readonly List<Branch> branches = [];
    private readonly Line line;
    private Frame parent = null!;
    private int ticket;
    private int ended;
    private bool needsAll;
    private bool isDecided;
    private bool isStarting;

    protected Race(FlowRun run, bool givesValue)
        : base(run, givesValue) => line = new Line(this);

    /// <summary>Those that are still in the race.</summary>
    public ReadOnlySpan<Branch> Branches => CollectionsMarshal.AsSpan(branches);

    public bool NeedsAll => needsAll;

    public void Add(Flow flow) => flows.Add(flow.Checked());

    public void NoteEnd(Branch branch, ExceptionDispatchInfo? failure, bool isRunning)
    {
        // Until the outermost race that this decides has dropped its losers, nobody may be served.
        Run.Service.Hold();
        branches.Remove(branch);
        if (failure is null)
        {
            Collect(branch);
        }

        Holdings.MoveAll(branch, parent);
        Run.Retire(branch);
        if (failure is not null || !needsAll || ++ended == flows.Count)
        {
            Decide(failure, isRunning);
        }

        Run.Service.Resume();
    }

    /// <summary>Drops all but the last to start, which is about to win.</summary>
    public void DropRivalsOf(Branch winner)
    {
        branches.Remove(winner);
        DropLosers();
        branches.Add(winner);
    }

    /// <summary>Frees the value of a branch that has ended well after it lost. The race may be in other use by then.</summary>
    public abstract void DropValue(Branch loser);

    public override void Withdraw(int id)
    {
        DropLosers();
        Free();
    }

    public override string Describe(int id) => string.Join(needsAll ? " and " : " or ", branches.Select(Run.WaitOf));

    protected long Issue(bool all)
    {
        (needsAll, isDecided, ended, ticket) = (all, false, 0, Tickets.Issue(line));
        return all || flows.Count > 0 ? Tickets.TokenOf(ticket) : throw Cells.Fault("FirstOf needs at least one flow.");
    }

    /// <summary>Takes the value of a branch that has ended well.</summary>
    protected abstract void Collect(Branch branch);

    protected abstract void ReturnToPool();

    protected void Free()
    {
        flows.Clear();
        Tickets.Return(ticket);
        ReturnToPool();
    }

    protected override void Drop(int id)
    {
        flows.ForEach(flow => flow.Source.Discard(flow.Token));
        Free();
    }

    protected override void Arrive(Frame strand, int id)
    {
        (parent, isStarting, isDecided) = (strand, true, flows.Count == 0);
        for (int i = 0; i < flows.Count; i++)
        {
            if (isDecided)
            {
                flows[i].Source.Discard(flows[i].Token);
                continue;
            }

            Branch branch = Run.Rent<Branch>();
            branch.Prepare(this, strand, flows[i], i);
            branches.Add(branch);
            Run.RunWithin(branch);
        }

        isStarting = false;
        if (isDecided)
        {
            FreeUnlessFetched();
            strand.State = StrandState.Running;
            Run.FailIfCutShort(strand);
        }
    }

    private void Decide(ExceptionDispatchInfo? failure, bool isRunning)
    {
        isDecided = true;
        bool losersUnwind = DropLosers();
        if (failure is not null)
        {
            FlowRun.ThrowOnResuming(parent, failure);
        }

        if (isStarting)
        {
            return;
        }

        Frame waiter = parent;
        FreeUnlessFetched();
        Run.EndRace(waiter, inSameEvent: isRunning && !losersUnwind, hasFailed: failure is not null);
    }

    private void FreeUnlessFetched()
    {
        if (!GivesValue || parent.Extras is { ThrowsOnResuming: true })
        {
            Free();
        }
    }

    // Withdrawing one loser can let a queue move, which must not serve another.
    private bool DropLosers()
    {
        bool unwinds = false;
        Run.Service.Hold();
        while (branches.Count > 0)
        {
            Branch loser = branches[^1];
            branches.RemoveAt(branches.Count - 1);
            unwinds |= loser.Lose();
        }

        Run.Service.Resume();
        return unwinds;
    }
}
