using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports time passing while an activity could begin, because no candidate list named it. It judges after the search, when the members are known.</summary>
/// <param name="searcher">The machine of the search.</param>
internal sealed class UnlistedJudge(ModelCode code, Usage usage, Machine searcher, Verdicts verdicts, Budget share) : IJudge
{
    private const int MostIndices = 64;

    private readonly Machine machine = new(code, usage, searcher.Precision, share) { Layout = searcher.Layout, Judges = false, Logs = true };
    private readonly Layout layout = searcher.Layout!;
    private readonly List<State> resting = [];

    /// <summary>The activities that are meant to begin whenever they can.</summary>
    public List<ActivityCode> Watched { get; } = code.Scan == ScanRule.CandidateList ? Eager(code, usage) : [];

    /// <summary>Whether the budget ended before every state was judged.</summary>
    public bool GaveUp { get; private set; }

    public void See(State state, bool isNew) => resting.AddRange(isNew && Watched.Count > 0 && state.IsAtRest ? [state] : []);

    public void Conclude()
    {
        ILookup<ActivityCode, Member> listed = searcher.Members.ToLookup(member => member.Activity);
        ILookup<int, Member> readers = Watched.SelectMany(activity => listed[activity].Concat(Implied(activity)).GroupBy(member => member.Identity, (_, same) => same.First()))
            .SelectMany(member => member.Activity.Reads, (member, variable) => (member, variable)).ToLookup(pair => pair.variable, pair => pair.member);
        foreach (State state in resting.TakeWhile(_ => !(GaveUp = share.IsSpent)))
        {
            List<State> instant = [state];
            while (instant[^1].IsSameInstant)
            {
                instant.Add(instant[^1].Parent!);
            }

            IEnumerable<int> changed = instant[^1].Parent is null ? readers.Select(same => same.Key) : instant.SelectMany(step => step.Outcome.Touched).Select(layout.OwnerOf).Distinct();
            foreach (Member member in changed.SelectMany(variable => readers[variable]).Distinct())
            {
                Judge(member, instant);
            }
        }
    }

    // If none of its listers changes what it needs, the listing itself is the work, as where a customer who finds the server busy is lost.
    private static List<ActivityCode> Eager(ModelCode code, Usage usage)
    {
        ILookup<int, RoutineCode> listers = code.Events.SelectMany(routine => routine.Procedure.Body.Descendants().Where(node => node.Op == Op.List), (routine, node) => (routine, node))
            .ToLookup(pair => pair.node.Index, pair => pair.routine);
        bool Changes(RoutineCode routine, ActivityCode activity) => usage.ChangesBy[routine.Number].Keys.Any(activity.Reads.Contains);
        return [.. code.Activities.Where(activity => Changes(activity.Begin, activity) && !activity.Condition.Descendants().Exists(node => node.Op is Op.Draw or Op.Clock)
            && (!listers.Contains(activity.Begin.Number) || listers[activity.Begin.Number].Any(lister => Changes(lister, activity))))];
    }

    // A station that no arc ever lists still has its queue and its server. A last queue that only collects has no server.
    private IEnumerable<Member> Implied(ActivityCode activity)
    {
        int[] arrays = [.. activity.Condition.Descendants().Where(node => node is { Op: Op.Element, Root: >= 0, Parts: [_, { Op: Op.Local, Index: 0 }] })
            .Select(node => node.Root).Where(usage.Changing.Contains).Distinct()];
        int length = activity.Parameters == 1 && arrays.Length > 1 ? arrays.Min(variable => (layout.First[variable].Tag as ArrayAt)?.Length ?? 0) : 0;
        return Enumerable.Range(0, Math.Min(length, MostIndices)).Select(index => new Member(activity, [new Value(index)]));
    }

    private Outcome? Holding(Member member, State state) =>
        machine.Test(member, new Situation(state.Store)).Find(outcome => outcome is { IsCutShort: false } && (outcome.Result is { IsExact: true, Number: not 0 } || (machine.Precision == Precision.Covering && outcome.Result.High > 0)));

    /// <param name="instant">The states since time last passed, the latest first.</param>
    private void Judge(Member member, List<State> instant)
    {
        if (Holding(member, instant[0]) is not { } test)
        {
            return;
        }

        List<State> since = [.. instant.TakeWhile(step => Holding(member, step) is not null)];
        State cause = since[^1];
        (ActivityCode, RoutineCode) subject = (member.Activity, cause.Routine);
        if (!verdicts.Wants(CheckRules.Unlisted, subject) || (cause.Parent is { } earlier && Holding(member, earlier) is not null)
            || machine.Run(member.Activity.Begin, member.Arguments, new Situation(instant[0].Store, Now: instant[0].Now)).Exists(outcome => outcome.Faults.Exists(fault => fault.Kind == FaultKind.IndexOutside)))
        {
            return;
        }

        int[] places = [.. test.Accesses.Select(access => access.Place).Distinct().Where(place => usage.Changing.Contains(layout.OwnerOf(place)) && instant[0].Store[place].IsExact)];
        string values = places.Length == 0 ? "" : string.Join(" and ", places.Take(6).Select(place => $"{layout.NameOf(place)} is {machine.Show(place, instant[0].Store)}")) + ", so ";
        string name = Verdicts.NameOf(member.Activity.Begin, member.Arguments);
        verdicts.Object(CheckRules.Unlisted, subject, instant[0], sequence =>
        {
            (SourcePlace place, string fault) = Blame(member, name, since, places);
            return new Finding(CheckRules.Unlisted, place, $"{fault} It is left waiting: {sequence}. Then {values}{name} could begin.");
        });
    }

    private (SourcePlace Place, string Fault) Blame(Member member, string name, List<State> since, int[] places)
    {
        State cause = since[^1];
        bool isTable = code.Start.Place.Cell is not null;
        if (since.Find(step => step.Fired is { IsBeginning: true, Member: { } begun } && begun.Identity == member.Identity)?.Fired!.Member!.ListedBy is { } listing)
        {
            return (code.PlaceOf(listing), $"{name} is listed too few times here: each listing begins at most one instance. List it again, or scan after each event.");
        }

        if (cause.Fired is not { } fired)
        {
            Node? first = cause.Outcome.Listed.Select(other => other.ListedBy).FirstOrDefault();
            return (first is null ? code.Start.Place : code.PlaceOf(first), $"{name} is missing from {(isTable ? "the Enabled Activities" : $"what {code.Start.Label} lists")}.");
        }

        if (fired is { IsBeginning: true, Member.ListedBy: { } before })
        {
            return (code.PlaceOf(before), $"{name} is missing after {Verdicts.NameOf(cause)} in this list, whose beginning changes what it needs.");
        }

        Access[] changes = [.. machine.Run(cause.Routine, fired.Arguments, new Situation(cause.Parent!.Store, Now: cause.Now)).SelectMany(outcome => outcome.Accesses)
            .Where(access => access.Writer is { Syntax: not null } && places.Contains(access.Place) && cause.Store[access.Place] != cause.Parent.Store[access.Place])];
        return changes is [var change, ..]
            ? (code.PlaceOf(change.Writer!), $"{(isTable ? "This arc of " : "")}{Verdicts.NameOf(cause)} changes {layout.NameOf(change.Place)}, but does not list {name}{(isTable ? " as an influenced activity" : "")}.")
            : (cause.Routine.Place, $"{Verdicts.NameOf(cause)} does not list {name}.");
    }
}
