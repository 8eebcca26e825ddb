using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

// A scan runs at the end of a routine, as far as the next activity that can begin. That beginning is then an event that goes before all others.
internal sealed partial class Machine
{
    private const int MostMembers = 20_000;
    private const int MostListedMembers = 400;

    private readonly HashSet<ulong> listedBefore = [];
    private readonly bool hasPriorities = code.Activities.Any(activity => activity.Priority != code.Activities[0].Priority);

    /// <summary>In the order of the scan, once a start routine has run. With a candidate list: also those listed so far.</summary>
    public List<Member> Members { get; set; } = [];

    /// <summary>The members that a scan would have after a start routine that leaves this state, or null if they are not known.</summary>
    public List<Member>? MembersIn(Store started)
    {
        List<Member>? members = null;
        Run(Node.Nothing, 0, [], new Situation(started), () => members = Unroll());
        return members;
    }

    /// <summary>Tests a member's condition, and begins nothing.</summary>
    public List<Outcome> Test(Member member, Situation given) => Run(member.Activity.Condition, member.Activity.Begin.Procedure.Locals, member.Arguments, given);

    private List<Member>? Unroll()
    {
        List<Member> members = [];
        foreach (ActivityCode activity in code.Activities.Where(activity => activity.Ranges.Count == activity.Parameters).OrderBy(activity => activity.Priority))
        {
            List<Value[]> family = [[]];
            foreach ((Node from, Node to) in activity.Ranges)
            {
                (Value first, Value limit) = (InFrameOf(activity, [], from), InFrameOf(activity, [], to));
                double length = Math.Max(0, limit.Number - first.Number);
                if (!first.IsExact || !limit.IsExact || members.Count + (family.Count * length) > MostMembers)
                {
                    Lose(to);
                    return null;
                }

                family = [.. family.SelectMany(earlier => Enumerable.Range(0, (int)length).Select(Value[] (i) => [.. earlier, new Value(first.Number + i)]))];
            }

            budget.Left -= family.Count;
            int position = members.Count;
            members.AddRange(family.Select((arguments, i) => new Member(activity, arguments) { Position = position + i }));
        }

        return members;
    }

    private Value InFrameOf(ActivityCode activity, Value[] arguments, Node node)
    {
        locals = locals.Length >= activity.Begin.Procedure.Locals ? locals : new Value[activity.Begin.Procedure.Locals];
        arguments.CopyTo(locals, 0);
        return Evaluate(node);
    }

    private bool CanBegin(Member member) => Decide(InFrameOf(member.Activity, member.Arguments, member.Activity.Condition)) ?? Lose(member.Activity.Attempt).IsExact;

    private Value List(Node node)
    {
        outcome.Listed.Add(new Member(code.Events[node.Index].Activity!, Array.ConvertAll(EvaluateAll(node.Parts), Settle)) { ListedBy = node });
        keepsNewPlaces |= Array.Exists(outcome.Listed[^1].Arguments, argument => argument.IsPointer);
        return default;
    }

    private Value CancelOldest(ActivityCode activity, Node node, Value[] wanted, Appointment[] pending)
    {
        int before = outcome.Cancelled.Count;
        foreach (Appointment entry in pending.Concat(outcome.Scheduled).Where(entry => entry.Source == activity.Ending && !outcome.Cancelled.Exists(done => done.Removed == entry)).OrderBy(entry => entry.Order))
        {
            if (Decide(Value.Match(wanted, entry.Member!.Arguments) is { } known ? Value.Of(known) : Value.UnknownTruth) ?? Lose(node).IsExact)
            {
                outcome.Cancelled.Add(new Cancellation(entry, []));
                if (!node.Flag)
                {
                    break;
                }
            }
        }

        return Value.Of(outcome.Cancelled.Count > before);
    }

    private void Scan(Turn turn)
    {
        if (turn.Fired is null && Unroll() is { } members)
        {
            // Which members exist must not depend on a draw.
            Members = Members.Count == 0 ? members : Members;
            _ = code.Scan == ScanRule.CandidateList || Members.Select(member => member.Identity).SequenceEqual(members.Select(member => member.Identity)) ? default : GiveUp();
        }

        // What all the conditions read would make every state seem new to the explorer.
        ulong context = outcome.Context;
        if (code.Scan == ScanRule.CandidateList)
        {
            ScanList([.. turn.Fired?.Candidates ?? [], .. outcome.Listed]);
        }
        else if (turn.Fired is { IsBeginning: true, Member: { } last })
        {
            ScanFrom(hasPriorities ? 0 : last.Position);
        }
        else if (code.Scan == ScanRule.AfterEachEvent || !turn.DueNow.Concat(outcome.Scheduled.Where(entry => Current(entry.Delay) == default)).Any(entry => !outcome.Cancelled.Exists(done => done.Removed == entry)))
        {
            ScanFrom(0);
        }

        outcome.Context = context;
    }

    private void ScanList(Member[] candidates)
    {
        Members.AddRange(outcome.Listed.Where(member =>
            member.Arguments.Length > 0 && listedBefore.Count < MostListedMembers && Array.TrueForAll(member.Arguments, argument => argument.IsExact && argument.IsWhole) && listedBefore.Add(member.Identity)));
        if (Array.FindIndex(candidates, CanBegin) is >= 0 and int next)
        {
            Member[] left = [.. candidates.Skip(next).Select(member => member with { Arguments = Array.ConvertAll(member.Arguments, Lasting) })];
            Begin(left[0], [.. left.Skip(1)]);
        }
    }

    // Passes until nothing begins come to the same as going round once from the last member that began.
    private void ScanFrom(int position)
    {
        for (int i = 0; i < Members.Count && flow == Flow.Normal; i++)
        {
            Member member = Members[(position + i) % Members.Count];
            if ((member.Activity.Weight is null ? CanBegin(member) ? member : null : member.Activity.Choice[0] == member.Activity ? DrawAmong(member) : null) is { } next)
            {
                Begin(next, []);
                return;
            }
        }
    }

    private Member? DrawAmong(Member first)
    {
        Member[] ready = [.. first.Activity.Choice.Select(activity => first with { Activity = activity }).Where(CanBegin)];
        Value[] weights = Array.ConvertAll(ready, member => BoundsOf(InFrameOf(member.Activity, [], member.Activity.Weight!)));
        Member[] possible = [.. ready.Where((_, i) => weights[i].High > 0)];
        _ = precision == Precision.Covering || Array.TrueForAll(weights, weight => weight.Low > 0 || weight == default) ? default : Lose(first.Activity.Weight!);

        // If every weight is zero, nothing begins.
        return possible.ElementAtOrDefault(Pick(possible.Length + (Array.Exists(weights, weight => weight.Low > 0) ? 0 : 1)));
    }

    private void Begin(Member member, Member[] candidates) =>
        outcome.Scheduled.Add(new Appointment(member.Activity.Beginning, 0, situation.Serial + outcome.Scheduled.Count) { Member = member, Arguments = member.Arguments, Candidates = candidates });
}
