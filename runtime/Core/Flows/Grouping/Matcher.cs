using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Queues side by side. When each has an entity with the same key, one leaves each, still separate.</summary>
public sealed class Matcher : Facility
{
    private readonly ResourceQueue[] sides;
    private MatchDesk desk = null!;

    /// <summary>Makes a match of two or more sides, which are reported as its elements.</summary>
    public Matcher(int sides = 2) =>
        this.sides = sides >= 2 ? [.. Enumerable.Range(0, sides).Select(_ => new ResourceQueue())] : throw Cells.Fault(Invariant($"A match needs at least 2 sides, but has {sides}."));

    /// <summary>How many are waiting on a side.</summary>
    public int WaitingOn(int side) => sides[Checked(side)].Waiting;

    /// <summary>Waits on a side, counted from 0, until every other side has an entity with this key.</summary>
    public Flow Meet(int side, long key = 0)
    {
        _ = Run;
        return desk.Request(Checked(side), key);
    }

    private protected override void Open(FlowRun joined) => desk = new MatchDesk(joined, this);

    private protected override void AdoptMembers(FlowRun joined, Part part, string own)
    {
        for (int i = 0; i < sides.Length && Reports; i++)
        {
            sides[i].Adopt(joined, part, own, new Subscript(i));
        }
    }

    // The sides restart and report themselves.
    private protected override void Restart(double now)
    {
    }

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
    }

    private int Checked(int side) => (uint)side < (uint)sides.Length ? side : throw Cells.Fault(Invariant($"{this} has the sides 0 to {sides.Length - 1}, and no side {side}."));

    // A ticket's link is its side.
    private sealed class MatchDesk : Desk
    {
        private readonly Matcher match;
        private readonly KeyedLines lines;
        private readonly Line unplaced;
        private readonly long[] leaving;

        public MatchDesk(FlowRun run, Matcher match)
            : base(run, givesValue: false) => (this.match, lines, unplaced, leaving) = (match, new KeyedLines(this, match.sides.Length), new Line(this), new long[match.sides.Length]);

        public Flow Request(int side, long key)
        {
            int id = Tickets.Issue(unplaced, link: side);
            Tickets[id].Rank = KeyedLines.RankOf(key);
            return FlowOf(id);
        }

        public override void Withdraw(int id)
        {
            if (Tickets[id].Line != unplaced)
            {
                Leave(id, null);
            }

            Drop(id);
        }

        public override string Describe(int id) => $"its partners at {match}";

        protected override void Arrive(Frame strand, int id)
        {
            Line[] all = lines[KeyedLines.KeyOf(Tickets[id])];
            (Tickets[id].Line = all[Tickets[id].Link]).Append(id);
            match.sides[Tickets[id].Link].NoteEntry();
            if (!Array.TrueForAll(all, static line => line.Count > 0))
            {
                return;
            }

            for (int side = 0; side < all.Length; side++)
            {
                leaving[side] = Tickets.TokenOf(all[side].First);
                Leave(all[side].First, Tickets[all[side].First].Since);
            }

            // One that wins a race may withdraw another of them.
            Run.Service.Hold();
            foreach (long token in leaving)
            {
                if (Tickets.IsLive(token))
                {
                    Serve((int)token);
                }
            }

            Run.Service.Resume();
        }

        private void Leave(int id, double? since)
        {
            Tickets[id].Line!.Remove(id);
            Tickets[id].Line = unplaced;
            match.sides[Tickets[id].Link].NoteExit(since);
            lines.ForgetIfEmpty(KeyedLines.KeyOf(Tickets[id]));
        }
    }
}
